import path from "node:path";
import { numbersName } from "@/lib/features/backups/numbers/numbers";
import { limits } from "@/lib/kernel/limits";
import { restorePlant, type Restored } from "@/lib/server/backups/restore-plant";
import { english } from "@/lib/server/wording";
import { dataLocation, subcommand, type DataOptions } from "./data-options";
import { interruptibly } from "./interruption";

export const restoreCommand = subcommand(
  "restore",
  "make a plant from a backup, in an empty data folder and database",
  "lotline restore /mnt/safe/plant.backup --data /srv/lotline",
)
  .argument("<file>", "the backup")
  .action(async (file: string, options: DataOptions) => {
    const location = dataLocation(options);
    const restored = await interruptibly((signal) =>
      restorePlant(path.resolve(file), { ...location, signal }),
    );
    const { takenAt } = restored.contents;
    console.log(english.text("backup.restored", { folder: location.folder, takenAt }));
    for (const remark of remarksOn(restored)) console.error(remark);
  });

function remarksOn(restored: Restored): string[] {
  const { contents, ownTables, numbersNotedAt, usesNumbers, lostNumbering } = restored;
  const skipped = limits.numbersSkippedAtRestore;
  const numbering = numbersNotedAt
    ? english.text("backup.numbersPassed", { notedAt: numbersNotedAt })
    : english.text("backup.numbersUnknown", { name: numbersName(contents.plant), skipped });
  const tables = ownTables.join(", ");
  return [
    ...(usesNumbers ? [numbering] : []),
    ...lostNumbering.map(({ kind, name, next }) =>
      english.text(`backup.lost.${kind}`, { name, next: String(next) }),
    ),
    ...(tables ? [english.text("backup.ownTables", { tables })] : []),
    english.text("backup.nextSteps"),
  ];
}
