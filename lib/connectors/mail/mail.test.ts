import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { work, workshop } from "@/lib/features/workflows/testing/workshop";
import { command } from "@/lib/testing/plant";
import { mailJob } from "./job";

let shop;
let server;
let inbox;
let port;

async function startServer(wantedPort = 0) {
  server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: ({ address }, session, done) =>
      done(address.startsWith("nobody") ? new Error("No such mailbox") : undefined),
    async onData(stream, { envelope }, done) {
      inbox.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
      done();
    },
  });
  await new Promise((resolve) => server.listen(wantedPort, "127.0.0.1", resolve));
  port = server.server.address().port;
}
const stopServer = () => new Promise((resolve) => server.close(resolve));

beforeAll(async () => (shop = await workshop()));
afterAll(() => shop.close());
beforeEach(async () => {
  inbox = [];
  await shop.sql("delete from mail");
  await startServer();
  vi.stubEnv("LOTLINE_SMTP_URL", `smtp://127.0.0.1:${port}`);
  vi.stubEnv("LOTLINE_MAIL_FROM", "lotline@example.com");
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await stopServer();
});

const round = () => mailJob.run(shop.plant);
const unsent = async () => (await shop.get("/api/mail")).rows;

async function watch(lot, mailTo = ["qa@example.com"], words = "Check the edge") {
  await shop.start(lot);
  await shop.apply("message.define", { code: `On-${lot}`, text: words, lot, mailTo });
}
const cut = (lot) => shop.apply("run.record", work("CUT", [lot]));

test("mail goes out once for committed work, and never for work that was undone", async () => {
  await watch("A", ["qa@example.com"], "Check\r\nBcc: other@example.com");
  const cutting = command("run.record", work("CUT", ["A"]));
  await shop.submit([cutting, command("run.record", work("TEST", ["A"]))], { atomic: true });
  await round();
  expect(inbox).toEqual([]);

  await shop.submit([cutting]);
  await shop.submit([cutting]);
  await round();
  await round();
  expect(inbox.map(({ to }) => to)).toEqual([["qa@example.com"]]);
  const [head, body] = inbox[0].raw.split("\r\n\r\n");
  expect(head).toContain("Subject: Work message On-A: A");
  expect(head).not.toContain("Bcc");
  expect(body).toBe("Check\r\nBcc: other@example.com");
});

test("mail waits out a stopped server, with longer and longer pauses", async () => {
  await watch("B");
  await stopServer();
  await cut("B");
  const pauses = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    await shop.sql("update mail set due_at = now()");
    const [{ now }] = await shop.sql("select now()");
    await round();
    pauses.push(Math.floor((Date.parse((await unsent())[0].dueAt) - Date.parse(now)) / 30_000));
  }
  expect(pauses).toEqual([1, 2, 4]);
  expect(await unsent()).toMatchObject([
    { state: "waiting", attempts: 3, error: expect.stringContaining("ECONNREFUSED") },
  ]);

  await startServer(port);
  await round();
  expect(inbox).toEqual([]);
  await shop.sql("update mail set due_at = now()");
  await round();
  expect([inbox.length, await unsent()]).toEqual([1, []]);
});

test("after the last attempt it stays in sight until someone tries again", async () => {
  await watch("C");
  await stopServer();
  await cut("C");
  await shop.sql("update mail set attempts = 29");
  await round();
  expect(await unsent()).toMatchObject([{ state: "failed" }]);
  await startServer(port);
  await shop.apply("mail.retry", {});
  await round();
  expect(inbox).toHaveLength(1);
});

test("a refused address fails alone, and servers working at once double nothing", async () => {
  const good = ["a", "b", "c", "d", "e"].map((name) => `${name}@example.com`);
  await watch("D", ["nobody@example.com", ...good]);
  await cut("D");
  await Promise.all([round(), round(), round()]);
  expect(inbox.flatMap(({ to }) => to).sort()).toEqual(good);
  expect(await unsent()).toMatchObject([
    { recipient: "nobody@example.com", state: "failed", error: expect.stringContaining("mailbox") },
  ]);
});

test("without settings mail waits, and the screen's route says why", async () => {
  vi.stubEnv("LOTLINE_SMTP_URL", "");
  await watch("E");
  await cut("E");
  await round();
  expect(await unsent()).toMatchObject([{ state: "waiting", attempts: 0 }]);
  const { mail } = await shop.get("/api/work-messages");
  expect(mail).toEqual({ isConfigured: false, unsent: 1, failing: 0 });

  vi.stubEnv("LOTLINE_SMTP_URL", `http://127.0.0.1:${port}`);
  await round();
  expect((await unsent())[0].error).toContain("must start with smtp://");
});
