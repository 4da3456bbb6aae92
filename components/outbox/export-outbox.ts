import { tabletCode } from "@/lib/kernel/device";
import { outboxFile } from "@/lib/sync/client/export";
import { tablet } from "../data/tablet";

/** Saves the unsent commands as a file that a supervisor imports. */
export async function exportOutbox(): Promise<void> {
  const file = await outboxFile(tablet.storage);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(file)], { type: "application/json" }));
  const day = new Date().toISOString().slice(0, 10);
  link.download = `lotline-outbox-${tabletCode(file.device)}-${day}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}
