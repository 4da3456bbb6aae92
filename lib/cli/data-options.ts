import path from "node:path";
import { Command, Option } from "commander";
import type { DataLocation } from "@/lib/db/open";
import type { Plant } from "@/lib/engine/plant";
import { sealEntries } from "@/lib/features/audit/chain/seal";
import { historyOf } from "@/lib/features/audit/history";
import { features } from "@/lib/server/features";
import { openPlant } from "@/lib/server/open-plant";

export interface DataOptions {
  data?: string;
  databaseUrl?: string;
}

/** A subcommand with the options that all of them take, and an example in its help. */
export function subcommand(name: string, description: string, example: string): Command {
  return new Command(name)
    .description(description)
    .addOption(
      new Option("--data <dir>", "the data folder (default: ./lotline-data)").env("LOTLINE_DATA"),
    )
    .addOption(
      new Option("--database-url <url>", "an external PostgreSQL to use").env("DATABASE_URL"),
    )
    .addHelpText("after", `\nExample:\n  $ ${example}`);
}

export function dataLocation(options: DataOptions, defaultFolder = "lotline-data"): DataLocation {
  return { folder: path.resolve(options.data || defaultFolder), databaseUrl: options.databaseUrl };
}

/** A mistyped folder opens as a new plant, which must not pass for the one that was meant. */
export async function warnIfEmpty(plant: Plant): Promise<boolean> {
  const isEmpty = (await plant.database.raw("select from commands limit 1")).length === 0;
  if (isEmpty) console.error(plant.wording().text("backup.emptyPlant", { folder: plant.folder }));
  return isEmpty;
}

/** Opens the plant for the length of `work`, beside a running server or without one. */
export async function withPlant(
  options: DataOptions,
  work: (plant: Plant) => Promise<void>,
): Promise<void> {
  const plant = await openPlant(dataLocation(options));
  try {
    await work(plant);
    // With no server running, nothing else would seal what the subcommand did.
    await sealEntries(plant, historyOf(features).sealed);
  } finally {
    await plant.close();
  }
}
