import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { mailJob } from "@/lib/connectors/mail/job";
import { testPlant } from "@/lib/testing/plant";
import { sendAlert } from "./raise";

let plant;
beforeAll(async () => (plant = await testPlant()));
afterAll(() => plant.close());

const raise = (subject, topic = "security") =>
  sendAlert(plant.plant, { kind: "account-locked", topic, subject, facts: { failures: 5 } });
const subjectsFor = async (client, query = "") =>
  (await client.get(`/api/alerts${query}`)).alerts.map(({ subject }) => subject);

test("an alert is seen and acknowledged only by those whose rights cover its topic", async () => {
  await raise("ada");
  await raise("bo", "quality");
  const [quality, operator] = [await plant.as("quality"), await plant.as("operator")];
  expect(await subjectsFor(plant)).toEqual(["bo", "ada"]);
  expect(await subjectsFor(quality)).toEqual(["bo"]);
  expect(await subjectsFor(operator)).toEqual([]);

  const first = await plant.get("/api/alerts?limit=1");
  expect(first.open).toBe(2);
  const [ada] = (await plant.get(`/api/alerts?cursor=${first.next}`)).alerts;
  const seen = { id: ada.id, note: "Spoke to her" };
  expect((await quality.refused("alert.acknowledge", seen)).code).toBe("alert.not-open");
  await plant.apply("alert.acknowledge", seen);
  expect((await plant.refused("alert.acknowledge", seen)).code).toBe("alert.not-open");
  expect((await plant.get("/api/alerts?state=acknowledged")).alerts).toMatchObject([
    { subject: "ada", acknowledged: { by: "admin", note: "Spoke to her" } },
  ]);

  await raise("ada");
  expect(await subjectsFor(plant)).toEqual(["ada", "bo"]);
});

test("an alert is mailed to its topic's addresses, and a repeat only after a while", async () => {
  const inbox = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    async onData(stream, _, done) {
      inbox.push(await text(stream));
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("LOTLINE_SMTP_URL", `smtp://127.0.0.1:${server.server.address().port}`);
  vi.stubEnv("LOTLINE_MAIL_FROM", "lotline@example.com");

  const recipients = { security: ["guard@example.com"], quality: ["qa@example.com"] };
  await plant.apply("alert.set-recipients", recipients);
  expect(await plant.get("/api/alerts/recipients")).toEqual(recipients);
  await raise("cy");
  await raise("cy");
  await mailJob.run(plant.plant);
  expect(inbox).toHaveLength(1);
  expect(inbox[0]).toContain("To: guard@example.com");
  expect(inbox[0]).toContain("The account cy is locked after 5 wrong passwords in a row.");

  await plant.sql("update alerts set mailed_at = mailed_at - interval '16 minutes'");
  await raise("cy");
  await mailJob.run(plant.plant);
  expect(inbox).toHaveLength(2);
  expect((await plant.get("/api/alerts")).alerts[0]).toMatchObject({ subject: "cy", times: 3 });
});
