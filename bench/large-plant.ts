import type { CommandDocument } from "@/lib/kernel/outcome";
import type { BenchCase, Figure } from "./support/case";
import { factory, mixing, palletStart } from "./support/factory";
import { command, withServer, type Server } from "./support/server";
import { elapsedMs, median } from "./support/timing";

const samples = 200;

const smallCommands: Record<string, (n: number) => CommandDocument> = {
  "A run": mixing,
  "A receipt": (n) =>
    command("lot.receive", { name: `sack-${n}`, material: "flour", quantity: "25" }),
  "Moving a unit off its tray": (n) =>
    command("lot.move", { lots: [`P-001-${String(n).padStart(4, "0")}`], location: "Site/Dock" }),
};

export const largePlant: BenchCase = {
  name: "large-plant",
  run: () =>
    withServer((small) =>
      withServer(async (large) => {
        await fill(small, 1);
        await fill(large, 999);
        const figures: Figure[] = [];
        for (const [work, nth] of Object.entries(smallCommands)) {
          const [smallMs, largeMs]: [number[], number[]] = [[], []];
          // Taking turns spreads any other load on the machine over both.
          for (let n = 1; n <= samples; n++) {
            smallMs.push(await elapsedMs(() => small.submit([nth(n)])));
            largeMs.push(await elapsedMs(() => large.submit([nth(n)])));
          }
          figures.push({
            work: `${work}, among a million lots`,
            value: median(largeMs),
            unit: "ms",
            baseline: { name: "among 1,000", value: median(smallMs) },
            target: { atMostTimes: 1.5 },
          });
        }
        return figures;
      }),
    ),
};

/** Uses each command first, so that the plans in the cache were made for a nearly empty plant. */
async function fill(server: Server, trays: number): Promise<void> {
  await server.submit([
    ...factory,
    mixing(0),
    command("lot.move", { lots: ["dough-0"], location: "Site/Dock" }),
    palletStart("P", trays, 1_000),
  ]);
}
