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
import { subcommand, warnIfEmpty, withPlant, type DataOptions } from "./data-options";
import { interruptibly } from "./interruption";

export const backupCommand = subcommand(
  "backup",
  "write the whole plant to one file, while work goes on",
  "lotline backup /mnt/safe/plant.backup --data /srv/lotline",
)
  .argument("<file>", "where to write it; only an earlier backup is replaced")
  .action(async (name: string, options: DataOptions) => {
    const file = path.resolve(name);
    const isReplacing = await holdsBackup(file);
    await withPlant(options, async (plant) => {
      const { database, folder } = plant;
      if ((await warnIfEmpty(plant)) && isReplacing) {
        throw new Problem("backup.empty-over-earlier", { file });
      }
      await sealEntries(plant, historyOf(features).sealed);
      const taken = await interruptibly((signal) => takeBackup(plant, file, signal));
      await noteBackup(database, taken);

      const wording = plant.wording();
      console.log(wording.text("backup.taken", { file, megabytes: taken.bytes / 1e6 }));
      const hasSeals = (await database.raw("select from seals limit 1")).length > 0;
      if (!taken.contents.files.includes(chainKeyPath) && hasSeals) {
        console.error(wording.text("backup.noKey", { folder }));
        process.exitCode = 1;
      }
    });
  });

/** Refuses a file that holds anything else. */
async function holdsBackup(file: string): Promise<boolean> {
  const found = await stat(file).catch(() => undefined);
  if (!found) return false;
  const isReplaceable =
    found.isFile() && (found.size === 0 || (await formatOf(file).catch(() => undefined)));
  if (!isReplaceable) throw new Problem("backup.other-file", { file });
  return found.size > 0;
}
