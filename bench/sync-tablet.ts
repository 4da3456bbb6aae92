import type { Browser, Page } from "@playwright/test";
import { build } from "esbuild";
import type { CommandDocument } from "@/lib/kernel/outcome";
import { benchScale } from "./support/bakery";
import type { BenchCase, Figure } from "./support/case";
import { begin, fillMixerPlant, openMixer, settled } from "./support/mixer";
import { withServer, type Server } from "./support/server";
import { untilShownMs, withBrowser } from "./support/tablet";
import { elapsedMs, median } from "./support/timing";

const runs = Math.round(2_500 * benchScale);
const queued = (2 * runs).toLocaleString("en");
const warmUps = 2;
const samples = 9;
const timedRuns = warmUps + samples;
const sacks = runs + timedRuns;
const syncRoutes = "**/api/sync/*";

export const syncTablet: BenchCase = {
  name: "sync-tablet",
  run: () =>
    withBrowser((browser) =>
      withServer((server) => withServer((other) => measure(browser, server, other))),
    ),
};

async function measure(browser: Browser, server: Server, other: Server): Promise<Figure[]> {
  const full = await openMixer(browser, server, sacks);
  const idle = await openMixer(browser, other, sacks);
  await full.route(syncRoutes, (route) => route.abort());
  const commands = await queue(full, timedRuns, runs);
  const recording = await compareRecording(idle, full);
  await idle.close();

  const directMs = await withServer(async (baseline) => {
    await fillMixerPlant(baseline, sacks);
    return elapsedMs(() => baseline.submit(commands));
  });
  return [recording, ...(await drain(full, server, commands.length + 2 * timedRuns, directMs))];
}

/** The app is closed meanwhile, since it would draw each of the entries. */
async function queue(page: Page, first: number, count: number): Promise<CommandDocument[]> {
  const { outputFiles } = await build({
    entryPoints: ["bench/support/queue-runs.ts"],
    bundle: true,
    write: false,
    globalName: "queuing",
  });
  const station = page.url();
  await page.goto(new URL("/api/health", station).href);
  const commands = await page.evaluate<CommandDocument[]>(
    `${outputFiles[0]?.text}; queuing.queueRuns(${first}, ${count})`,
  );
  await page.goto(station);
  return commands;
}

async function endMs(page: Page, n: number): Promise<number> {
  await begin(page);
  await page.keyboard.type(`SACK-${n}\n`);
  await page.getByText(`SACK-${n} added`).waitFor();
  return untilShownMs(page, "Saved.", () => page.getByRole("button", { name: "End run" }).click());
}

async function compareRecording(idle: Page, full: Page): Promise<Figure> {
  const rounds = [];
  // Taking turns spreads any other load on the machine over both.
  for (let n = 0; n < timedRuns; n++) {
    const none = await endMs(idle, n);
    await settled(idle);
    rounds.push({ none, many: await endMs(full, n) });
  }
  const measured = rounds.slice(warmUps);
  return {
    work: `End to “saved”, with ${queued} commands unsent`,
    value: median(measured.map(({ many }) => many)),
    unit: "ms",
    baseline: { name: "with none", value: median(measured.map(({ none }) => none)) },
    target: { atMostTimes: 2 },
  };
}

async function drain(
  page: Page,
  server: Server,
  count: number,
  directMs: number,
): Promise<Figure[]> {
  const status = page.getByTestId("sync-status");
  await status.getByText("Offline").waitFor();
  const longest = await page.evaluateHandle(() => {
    const seen = { ms: 0 };
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) seen.ms = Math.max(seen.ms, duration);
    }).observe({ type: "longtask" });
    return seen;
  });
  const drainMs = await elapsedMs(async () => {
    await page.unroute(syncRoutes);
    await page.evaluate(() => window.dispatchEvent(new Event("online")));
    await status.getByText("Online").waitFor();
    await status.getByText("All sent").waitFor();
  });
  const [applied] = await server.database.raw<{ count: number }>(
    "select count(*)::integer from commands where type like 'run.%' and status = 'applied'",
  );
  if (applied?.count !== count) throw new Error(`${applied?.count} of ${count} commands applied`);
  return [
    {
      work: `Draining ${queued} queued commands, until the replica shows them`,
      value: drainMs,
      unit: "ms",
      baseline: { name: "POST /api/commands", value: directMs },
      target: { atMostTimes: 3 },
    },
    {
      work: "… the longest that the page is blocked meanwhile",
      value: await longest.evaluate(({ ms }) => ms),
      unit: "ms",
      target: { under: 200 },
    },
  ];
}
