import type { Plant } from "@/lib/engine/plant";
import { minuteMs, secondMs } from "@/lib/kernel/dates";
import type { Job } from "../feature";
import { sealEntries } from "./chain/seal";
import type { WholeHistory } from "./history";
import { runCheck } from "./verify/reports";
import isDue from "./verify/sql/is-due.sql";

const checkEveryHours = 24;

export function sealJob(history: WholeHistory): Job {
  const stopped = new WeakSet<Plant>();
  return {
    name: "sealing",
    everyMs: secondMs / 2,
    runsAtStop: true,
    async run(plant) {
      const obstacle = await sealEntries(plant, history.sealed);
      if (!obstacle) stopped.delete(plant);
      else if (!stopped.has(plant)) {
        // People must hear at once that sealing has stopped, but only once.
        await runCheck(plant, history, null);
        stopped.add(plant);
      }
    },
  };
}

export function checkJob(history: WholeHistory): Job {
  return {
    name: "integrity check",
    everyMs: 10 * minuteMs,
    run: (plant) =>
      plant.database.transaction(async (queries) => {
        const [due] = await queries.rows<{ is_due: boolean }>(isDue, { hours: checkEveryHours });
        if (!due?.is_due) return;
        await sealEntries(plant, history.sealed, { sweep: true });
        await runCheck(plant, history, null);
      }),
  };
}
