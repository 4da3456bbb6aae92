import { stat } from "node:fs/promises";
import path from "node:path";
import { sealEntries } from "@/lib/features/audit/chain/seal";
import { historyOf } from "@/lib/features/audit/history";
import { chainKeyPath } from "@/lib/features/backups/copy/folder-files";
import { takeBackup } from "@/lib/features/backups/copy/take";
import { formatOf } from "@/lib/features/backups/file/read";
import { noteBackup } from "@/lib/features/backups/standing";
import { Problem } from "@/lib/kernel/errors";
import { features } from "@/lib/server/features";
import { subcommand, withPlant, type DataOptions } from "./data-options";
import { interruptibly } from "./interruption";

export const backupCommand = subcommand(
  "backup",
  "write the whole plant to one file, while work goes on",
  "lotline backup /mnt/safe/plant.backup --data /srv/lotline",
)
  .argument("<file>", "where to write it; only an earlier backup is replaced")
  .action(async (name: string, options: DataOptions) => {
    const file = path.resolve(name);
    await refuseOtherFile(file);
    await withPlant(options, async (plant) => {
      const { database, folder } = plant;
      await sealEntries(plant, historyOf(features).sealed);
      const taken = await interruptibly((signal) => takeBackup(plant, file, signal));
      await noteBackup(database, taken);

      const wording = plant.wording();
      console.log(wording.text("backup.taken", { file, megabytes: taken.bytes / 1e6 }));
      const has = async (table: string): Promise<boolean> =>
        (await database.raw(`select from ${table} limit 1`)).length > 0;
      if (!(await has("commands"))) console.error(wording.text("backup.emptyPlant", { folder }));
      if (!taken.contents.files.includes(chainKeyPath) && (await has("seals"))) {
        console.error(wording.text("backup.noKey", { folder }));
        process.exitCode = 1;
      }
    });
  });

async function refuseOtherFile(file: string): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (!found) return;
  const isReplaceable =
    found.isFile() && (found.size === 0 || (await formatOf(file).catch(() => undefined)));
  if (!isReplaceable) throw new Problem("backup.other-file", { file });
}
