import { tablet } from "../data/tablet";

/** Saves the unsent commands as a file that `lotline submit` takes. Their ids stop any doubling. */
export async function exportOutbox(): Promise<void> {
  const unsent = await tablet.storage.outbox.where({ state: "unsent" }).toArray();
  const commands = unsent.map(({ id, type, version, input, deviceTime, author }) => {
    return { id, type, version, input, deviceTime, author };
  });
  const file = new Blob([JSON.stringify({ commands }, null, 2)], { type: "application/json" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `lotline-outbox-${new Date().toISOString().slice(0, 10)}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}
