import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import type { BenchCase, Figure } from "./support/case";
import { begin, openMixer, settled } from "./support/mixer";
import { withServer } from "./support/server";
import { slowDown, untilShownMs, withBrowser } from "./support/tablet";
import { median, sum } from "./support/timing";

const warmUps = 2;
const samples = 9;

export const station: BenchCase = {
  name: "station",
  run: () =>
    withBrowser((browser) =>
      withServer((small) =>
        withServer(async (large) => {
          const few = await openMixer(browser, small, 500);
          const many = await openMixer(browser, large, 50_000);
          const load = await firstLoad(few);
          for (const page of [few, many]) await slowDown(page);
          return [...(await compare(few, many)), ...load];
        }),
      ),
    ),
};

async function oneRun(page: Page, n: number): Promise<{ scanMs: number; endMs: number }> {
  await begin(page);
  await settled(page);
  const scanMs = await untilShownMs(page, `SACK-${n} added`, () =>
    page.keyboard.type(`SACK-${n}\n`),
  );
  const endMs = await untilShownMs(page, "Saved.", () =>
    page.getByRole("button", { name: "End run" }).click(),
  );
  await settled(page);
  return { scanMs, endMs };
}

async function compare(few: Page, many: Page): Promise<Figure[]> {
  const rounds = [];
  // Taking turns spreads any other load on the machine over both.
  for (let n = 0; n < warmUps + samples; n++) {
    rounds.push({ few: await oneRun(few, n), many: await oneRun(many, n) });
  }
  const measured = rounds.slice(warmUps);
  const works = { scanMs: "Scan to confirmation", endMs: "End to “saved”" };
  return (["scanMs", "endMs"] as const).map((part) => ({
    work: `${works[part]}, with 50,000 lots on the tablet`,
    value: median(measured.map((round) => round.many[part])),
    unit: "ms",
    baseline: { name: "with 500", value: median(measured.map((round) => round.few[part])) },
    target: { atMostTimes: 1.5 },
  }));
}

async function scriptsKb(page: Page): Promise<number> {
  const urls = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const sizes = [];
  for (const url of new Set(urls.filter((each) => new URL(each).pathname.endsWith(".js")))) {
    sizes.push(gzipSync(await (await fetch(url)).arrayBuffer()).length);
  }
  return sum(sizes) / 1_000;
}

async function firstLoad(page: Page): Promise<Figure[]> {
  await page.reload();
  await page.getByRole("region", { name: "Begin a run" }).waitFor();
  const atStation = await scriptsKb(page);
  await begin(page);
  const inRun = await scriptsKb(page);
  await page.getByRole("button", { name: "Cancel run" }).click();
  return [
    {
      work: "The station's first load of JavaScript, gzipped",
      value: atStation,
      unit: "kB",
      target: { under: 300 },
    },
    { work: "… with its first run's screen", value: inRun, unit: "kB" },
  ];
}
