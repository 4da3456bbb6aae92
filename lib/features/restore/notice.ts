import { randomUUID } from "node:crypto";
import type { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import { Problem } from "@/lib/kernel/errors";
import { systemActor } from "../alerts/system-actor";
import { readHead, readKey } from "../audit/chain/files";
import { chainEnd } from "../audit/chain/links";
import { continueChain } from "../audit/chain/seal";
import { noticeRestore, type noticeInput } from "./commands";
import readSigns from "./sql/read-signs.sql";

interface Signs {
  epoch: string;
  hasForeignStamps: boolean;
  /** Of the latest restore. */
  noticedAt: string | null;
  acceptedBy: string | null;
  reason: string | null;
}

/** Begins a new epoch. Whatever puts the database back should call it before serving. */
export async function noteRestore(
  plant: Pick<Plant, "engine">,
  input: z.input<typeof noticeInput> = { cause: "declared" },
): Promise<void> {
  const command = { id: randomUUID(), type: noticeRestore.type, input };
  await plant.engine.submit([command], { actor: systemActor, internal: true });
}

/** Looks for the signs of a restore that need no tablet, and lets sealing go on after a sign-off. */
export async function watchForRestore(plant: Plant): Promise<void> {
  const { database, folder } = plant;
  // The head is written after its link has committed, so it must be read first.
  const [key, head] = [await readKey(folder), await readHead(folder)];
  const { obstacle } = await chainEnd(database, key, head);
  const [signs] = (await database.rows(readSigns)) as [Signs];
  const { epoch, noticedAt, acceptedBy, reason } = signs;

  if (head && obstacle === "tail-removed") {
    const isKnown = noticedAt !== null && Date.parse(noticedAt) >= Date.parse(head.sealedAt);
    if (!isKnown) return noteRestore(plant, { epoch, cause: "audit" });
    if (acceptedBy === null || reason === null) return;
    await continueChain(plant, { acceptedBy, reason }).catch((error: unknown) => {
      // Another server got there first.
      if (!(error instanceof Problem && error.code === "audit.no-gap")) throw error;
    });
  } else if (signs.hasForeignStamps) {
    await noteRestore(plant, { epoch, cause: "moved" });
  }
}
