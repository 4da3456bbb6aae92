import type { Source } from "@/lib/features/backups/copy/take";
import { shelveBackup } from "@/lib/features/backups/shelf";
import { errorText, Problem } from "@/lib/kernel/errors";
import { english } from "../wording";

const upgradesKept = 3;

/** The way back from an upgrade. Without it, the upgrade does not begin. */
export async function backUpBeforeUpgrade(plant: Source): Promise<void> {
  if (process.env.LOTLINE_UPGRADE_BACKUP === "off") return;
  console.error(english.text("backup.upgrading"));
  try {
    const { file } = await shelveBackup(plant, { kind: "upgrade", keep: upgradesKept });
    console.error(english.text("backup.beforeUpgrade", { file }));
  } catch (error) {
    const reason = error instanceof Problem ? english.problem(error).message : errorText(error);
    throw new Problem("backup.before-upgrade", { reason });
  }
}
