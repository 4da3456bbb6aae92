import { mkdtemp, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Queries } from "@/lib/db/database";
import { openDatabase } from "@/lib/db/open";
import { benchScale, fillBakery } from "./support/bakery";
import type { BenchCase, Figure } from "./support/case";
import { measureSubcommand, type Cost } from "./support/subcommand";
import { withServer } from "./support/server";

const growth = 10;

interface Measured {
  lots: string;
  fileMb: number;
  backup: Cost;
  restore: Cost;
}

export const backup: BenchCase = {
  name: "backup",
  async run() {
    const small = await measure(benchScale / growth);
    const large = await measure(benchScale);
    return [
      ...figures("Back up", "backup", large, small),
      { work: "… the file", value: large.fileMb, unit: "MB" },
      ...figures("Restore", "restore", large, small),
    ];
  },
};

function figures(
  verb: string,
  way: "backup" | "restore",
  large: Measured,
  small: Measured,
): Figure[] {
  const name = `for ${small.lots} lots`;
  return [
    {
      work: `${verb} a plant of ${large.lots} lots`,
      value: large[way].ms / 1_000,
      unit: "s",
      baseline: { name, value: small[way].ms / 1_000 },
      target: { atMostTimes: 12 },
    },
    {
      work: "… its peak memory",
      value: large[way].memoryMb,
      unit: "MB",
      baseline: { name, value: small[way].memoryMb },
      target: { atMostTimes: 1.2 },
    },
  ];
}

/** Each time is that of the whole subcommand, so a restore's includes making its database. */
async function measure(scale: number): Promise<Measured> {
  const scratch = await mkdtemp(path.join(tmpdir(), "lotline-bench-"));
  const [file, folder] = [path.join(scratch, "plant.backup"), path.join(scratch, "plant")];
  try {
    const { backup, counts } = await withServer(async (server) => {
      await fillBakery(server, scale);
      return {
        backup: await measureSubcommand(["backup", file, "--data", server.folder]),
        counts: await countRows(server.database),
      };
    });
    const restore = await measureSubcommand(["restore", file, "--data", folder]);
    const database = await openDatabase({ folder });
    const restored = await countRows(database).finally(() => database.close());
    if (restored.join() !== counts.join()) throw new Error("The restored plant has other rows");
    const fileMb = (await stat(file)).size / 1e6;
    return { lots: Number(counts[0]).toLocaleString("en"), fileMb, backup, restore };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function countRows(database: Queries): Promise<string[]> {
  const counts = ["lots", "links", "movements"].map((table) => `(select count(*) from ${table})`);
  const [row] = await database.raw<{ counts: string[] }>(
    `select array[${counts.join()}] as counts`,
  );
  return row?.counts ?? [];
}
