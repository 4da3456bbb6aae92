import type { Keepsakes } from "../protocol";
import type { Storage } from "./storage";

/** Call it in the transaction that stores the reply, so the tablet can prove all that it was told. */
export async function storeKeepsakes(
  storage: Storage,
  keepsakes: Keepsakes | undefined,
): Promise<void> {
  if (!keepsakes) return;
  const { pass, time, receipts } = keepsakes;
  await storage.receipts.bulkPut(receipts.map((each) => ({ ...each, issuedAt: time })));
  await storage.state.update("sync", { pass });
}

/** A receipt stays for as long as its entry. One for a supervisor's edit has none, and goes by age. */
export async function forgetReceipts({ outbox, receipts }: Storage, before: string): Promise<void> {
  const old = await receipts.where("issuedAt").below(before).primaryKeys();
  const needed = new Set(await outbox.where("id").anyOf(old).keys());
  await receipts.bulkDelete(old.filter((id) => !needed.has(id)));
}
