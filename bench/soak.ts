import { setTimeout as sleep } from "node:timers/promises";
import { minuteMs, secondMs } from "@/lib/kernel/dates";
import { benchScale } from "./support/bakery";
import { rate, type BenchCase, type Figure } from "./support/case";
import { withServer, type Server, type Usage } from "./support/server";
import {
  openFlourStore,
  pairTablet,
  requireAllApplied,
  type Person,
  type SigningTablet,
} from "./support/signing-tablet";
import { elapsedMs, median } from "./support/timing";

const tablets = Math.ceil(200 * benchScale);
const soakMs = Math.max(10 * minuteMs * benchScale, minuteMs);
const entryEveryMs = 30 * secondMs;
/** Tablets roam and sleep, and each new event stream is a chance to leak. */
const streamMs = soakMs / 10;
const samples = 50;

interface Sample extends Usage {
  connections: number;
}

interface Shift {
  server: Server;
  person: Person;
  endsAt: number;
  pushesMs: number[];
  pulls: number;
}

export const soak: BenchCase = {
  name: "soak",
  run: () =>
    withServer(async (server) => {
      const person = await openFlourStore(server);
      const paired: SigningTablet[] = [];
      for (let n = 0; n < tablets; n++) paired.push(await pairTablet(server, person, `T${n}`));

      const shift: Shift = { server, person, endsAt: Date.now() + soakMs, pushesMs: [], pulls: 0 };
      const [taken] = await Promise.all([
        watch(shift),
        ...paired.map((tablet, n) => work(shift, tablet, n)),
      ]);
      const commands = 2 * shift.pushesMs.length;
      await requireAllApplied(server, commands);

      // The first fifth fills caches and the pool.
      const fifth = (n: number, name: keyof Sample): number =>
        median(taken.slice(((n - 1) * samples) / 5, (n * samples) / 5).map((each) => each[name]));
      const growth = (work: string, name: keyof Sample, unit: string, most: number): Figure => ({
        work,
        value: fifth(5, name),
        unit,
        baseline: { name: "in its second fifth", value: fifth(2, name) },
        target: { atMostTimes: most },
      });
      const slowPush = shift.pushesMs.toSorted((a, b) => a - b)[Math.ceil(commands * 0.495) - 1];
      return [
        rate(
          `A ${soakMs / minuteMs}-minute soak with ${tablets} tablets`,
          commands,
          "commands",
          soakMs,
        ),
        rate("… their pulls", shift.pulls, "pulls", soakMs),
        { work: "… the 99th percentile of a push", value: slowPush ?? NaN, unit: "ms" },
        growth("… the server's live heap at its end", "heapMb", "MB", 1.1),
        growth("… the server's resident memory", "residentMb", "MB", 1.1),
        growth("… its sockets and timers", "handles", "handles", 1.1),
        growth("… its connections to the database", "connections", "open", 1),
      ];
    }),
};

async function watch({ server, endsAt }: Shift): Promise<Sample[]> {
  const taken: Sample[] = [];
  for (let left = samples; left > 0; left--) {
    await sleep(Math.max(endsAt - (left * soakMs) / samples - Date.now(), 0));
    // The benchmark itself holds two: this one, and its claim on the embedded database.
    const [{ connections }] = (await server.database.raw(
      `select count(*)::integer - 2 as connections
       from pg_stat_activity where backend_type = 'client backend'`,
    )) as [{ connections: number }];
    taken.push({ ...(await server.usage()), connections });
  }
  return taken;
}

/** One request at a time, as on a tablet: work that is due, and a pull whenever there is news. */
async function work(shift: Shift, tablet: SigningTablet, number: number): Promise<void> {
  let hasNews = false;
  async function sync(): Promise<void> {
    let dueAt = Date.now() + (entryEveryMs * number) / tablets;
    while (Date.now() < shift.endsAt) {
      if (Date.now() >= dueAt) {
        const commands = await tablet.enter(`T${number}-${Math.round(dueAt)}`);
        shift.pushesMs.push(await elapsedMs(() => tablet.push(commands)));
        dueAt += entryEveryMs;
      }
      if (hasNews) {
        hasNews = false;
        if ((await tablet.pull()).more) hasNews = true;
        shift.pulls++;
      } else await sleep(200);
    }
  }
  await Promise.all([sync(), listen(shift, number, () => (hasNews = true))]);
}

async function listen(shift: Shift, number: number, onNews: () => void): Promise<void> {
  let lastsMs = (streamMs * (number + 1)) / tablets;
  for (; Date.now() < shift.endsAt; lastsMs = streamMs) {
    const response = await fetch(`${shift.server.url}/api/sync/events`, {
      headers: { cookie: shift.person.cookie },
    });
    if (!response.ok) throw new Error(`The event stream answered ${await response.text()}`);
    const signal = AbortSignal.timeout(
      Math.ceil(Math.max(Math.min(lastsMs, shift.endsAt - Date.now()), 0)),
    );
    const reader = new WritableStream<Uint8Array>({
      write(bytes) {
        if (Buffer.from(bytes).includes("changed")) onNews();
      },
    });
    await response.body?.pipeTo(reader, { signal }).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }
}
