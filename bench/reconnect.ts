import type { SentCommand } from "@/lib/sync/protocol";
import { rate, type BenchCase } from "./support/case";
import { withServer } from "./support/server";
import { openFlourStore, pairTablet, requireAllApplied } from "./support/signing-tablet";
import { elapsedMs } from "./support/timing";

const tablets = 200;
const commandsEach = 50;

export const reconnect: BenchCase = {
  name: "reconnect",
  run: () =>
    withServer(async (server) => {
      const person = await openFlourStore(server);
      const waiting: (() => Promise<void>)[] = [];
      for (let n = 0; n < tablets; n++) {
        const tablet = await pairTablet(server, person, `Tablet ${n}`);
        const outbox: SentCommand[] = [];
        while (outbox.length < commandsEach) {
          outbox.push(...(await tablet.enter(`T${n}-${outbox.length}`)));
        }
        waiting.push(() => tablet.push(outbox));
      }

      let times: number[] = [];
      const totalMs = await elapsedMs(async () => {
        times = await Promise.all(waiting.map(elapsedMs));
      });
      await requireAllApplied(server, tablets * commandsEach);
      const slowest = times.toSorted((a, b) => a - b)[Math.ceil(tablets * 0.99) - 1] as number;
      const work = `${tablets} tablets reconnect at once with ${commandsEach} commands each`;
      return [
        rate(work, tablets * commandsEach, "commands", totalMs),
        { work: "The 99th percentile of their time until all is sent", value: slowest, unit: "ms" },
      ];
    }),
};
