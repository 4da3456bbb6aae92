import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { configureLog, log } from "@/lib/kernel/log";
import { startJobs } from "@/lib/server/jobs";
import { testPlant } from "@/lib/testing/plant";
import { bareTablet } from "@/lib/testing/tablet";
import { processRegistry } from "./requests";

let site;
beforeAll(async () => (site = await testPlant()));
afterAll(() => site.close());

const status = () => site.get("/api/status");
async function metrics(caller = site) {
  const response = await fetch(`${site.url}/api/metrics`, { headers: caller.credentials });
  expect(response.headers.get("content-type")).toMatch(/^text\/plain; version=0.0.4/);
  return (await response.text()).split("\n");
}

describe("the status", () => {
  test("of a new plant is well, and a role with the one right can read it", async () => {
    await site.apply("role.define", { name: "monitor", rights: ["monitoring.read"] });
    const monitor = await site.as("monitor");
    const found = await monitor.get("/api/status");
    const [{ server_version: version }] = await site.sql("show server_version");
    expect(found).toMatchObject({ jobs: [], tablets: [] });
    expect(found.services).toMatchObject({
      database: { version: version.split(" ")[0] },
      replica: { status: "off" },
      archive: { status: "off", lastAt: null },
      backup: { status: "ok", lastAt: null },
    });
    const lines = await metrics(monitor);
    expect(lines).toContain('lotline_service_status{service="printing"} 1');
    expect(lines.join()).not.toContain("last_backup");
  });

  test("warns of a late timer, a failed print and a tablet's old work", async () => {
    await site.apply("material.define", { code: "salt", unit: "kg" });
    await site.apply("lot.receive", { name: "S1", material: "salt", quantity: "1" });
    await site.apply("label.print", { lots: ["S1"], output: "pdf" });
    await site.sql("update label_jobs set state = 'failed'");
    await site.request("POST", "/api/timers", {
      name: "Hold",
      command: { type: "lot.hold", input: { lots: ["S1"], reason: "Due" } },
      rule: { kind: "delay", amount: 1, unit: "days" },
    });
    const tablet = await bareTablet(site, "Dock");
    await site.sql("insert into device_reports values ($1, '2020-01-01Z', 7, null, 0)", [
      tablet.id,
    ]);
    expect((await status()).services.timers).toMatchObject({ status: "ok", late: 0 });
    await site.sql("update schedules set next_at = now() - interval '2 minutes'");

    const found = await status();
    expect(found.status).toBe("warning");
    expect(found.services).toMatchObject({
      timers: { status: "warning", late: 1 },
      printing: { status: "warning", failed: 1 },
      tablets: { status: "warning", behind: 1, unsent: 7 },
    });
    const [{ code, ...listed }] = found.tablets;
    expect(listed).toMatchObject({
      name: "Dock",
      unsent: 7,
      contactAt: "2020-01-01T00:00:00.000Z",
    });
    expect(await metrics()).toEqual(
      expect.arrayContaining([
        "lotline_late_timers 1",
        "lotline_failed_prints 1",
        `lotline_tablet_unsent{tablet="${code}"} 7`,
        `lotline_tablet_contact_timestamp_seconds{tablet="${code}"} 1577836800`,
      ]),
    );
    await site.apply("device.revoke", { id: tablet.id, reason: "Lost" });
    expect((await metrics()).join()).not.toContain("lotline_tablet_unsent");
  });

  test("fails when a job fails, or entries stay unsealed", async () => {
    configureLog({ logLevel: "silent" });
    const run = () => Promise.reject(new Error("No paper"));
    await startJobs(site.plant, [{ name: "broken", everyMs: 60_000, run }])();
    await site.tamper("update commands set recorded_at = now() - interval '6 minutes'");
    expect(await status()).toMatchObject({
      status: "failing",
      services: { jobs: { status: "failing" }, sealing: { status: "failing" } },
      jobs: [{ name: "broken", status: "failing", error: "No paper" }],
    });
  });
});

test("requests are counted by the route's pattern, so what callers type adds no series", async () => {
  // The counts belong to the process, which has run other files too.
  processRegistry.resetMetrics();
  for (const id of ["a", "b", "c"]) await site.request("GET", `/api/timers/${id}`);
  await site.request("GET", "/api/no-such-route");
  const lines = await metrics();
  expect(lines).toContain(
    'lotline_http_requests_total{method="GET",route="/api/timers/:id",status="4xx"} 3',
  );
  expect(lines.join()).not.toContain("no-such-route");
});

describe("the log", () => {
  afterEach(() => vi.restoreAllMocks());
  async function written(options, act) {
    configureLog(options);
    const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    await act();
    return write.mock.calls.map(([text]) => text);
  }

  test("has a JSON line per request at its lowest level, and nothing that was sent", async () => {
    const logIn = () =>
      site.anonymous.request("POST", "/api/login?code=hunter2", {
        login: "ann",
        password: "hunter2",
      });
    expect(await written({ logLevel: "info", logFormat: "json" }, logIn)).toEqual([]);
    const lines = await written({ logLevel: "debug" }, logIn);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { level: "debug", method: "POST", route: "/api/login", status: 401 },
    ]);
    expect(lines.join()).not.toContain("hunter2");
  });

  test("leaves out passwords, and the rows that a database error quotes", async () => {
    const err = await site
      .sql("insert into devices (id, credential_hash) values (gen_random_uuid(), 'hunter2')")
      .catch((error) => error);
    expect(err.detail).toContain("hunter2");
    const [line] = await written({ logLevel: "info", logFormat: "json" }, () =>
      log.error(
        { err, mail: { password: "hunter2" } },
        "postgres://me:hunter2@db/x?password=hunter2",
      ),
    );
    expect(line).not.toContain("hunter2");
    expect(JSON.parse(line)).toMatchObject({
      msg: "postgres://me:***@db/x?password=***",
      err: { code: "23502" },
    });
  });

  test("as text is one line, whatever a value holds", async () => {
    const [line] = await written({ logLevel: "info", logFormat: "text" }, () =>
      log.warn({ err: new Error("No\n\u001b[2Jpaper"), job: "labels" }, "A job failed"),
    );
    expect(line).toMatch(/^\d{4}-\S+Z WARN {2}A job failed: No {2}\[2Jpaper job="labels"\n$/);
  });
});
