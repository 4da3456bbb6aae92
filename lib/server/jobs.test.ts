import { expect, test, vi } from "vitest";
import { jobStates } from "@/lib/engine/job-states";
import { log } from "@/lib/kernel/log";
import { startJobs } from "./jobs";

test("an outage is logged once with its end, a fault once, and each job's state is kept", async () => {
  const spies = ["warn", "info", "error"].map((level) =>
    vi.spyOn(log, level).mockImplementation(() => {}),
  );
  const plant = { database: {} };
  let outage = Object.assign(new Error("could not extend file"), { code: "53100" });
  const run = async () => {
    if (outage) throw outage;
  };
  const stop = startJobs(plant, [
    { name: "first", everyMs: 1, run },
    { name: "second", everyMs: 1, run },
    { name: "broken", everyMs: 1, run: () => Promise.reject(new Error("a fault")) },
  ]);
  const patiently = { timeout: 60_000 };
  const errors = () => jobStates(plant).map(({ error }) => error);
  await expect
    .poll(() => jobStates(plant).every(({ failures }) => failures > 2), patiently)
    .toBe(true);
  outage = undefined;
  await expect.poll(errors, patiently).toEqual([null, null, "a fault"]);
  await stop();

  const said = spies.map(({ mock }) => mock.calls.map((call) => call.at(-1)));
  for (const spy of spies) spy.mockRestore();
  expect(said).toEqual([
    [expect.stringContaining("The disk is full")],
    ["The database answers again."],
    ["A job failed"],
  ]);
  expect(jobStates(plant).map(({ succeededAt }) => succeededAt !== null)).toEqual([
    true,
    true,
    false,
  ]);
});
