import { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { parseJson } from "@/lib/kernel/json";
import { limits } from "@/lib/kernel/limits";
import {
  checksumOf,
  outboxFileSchema,
  outboxFormat,
  type ImportReport,
  type OutboxFile,
} from "../outbox-file";
import { protocolVersion } from "../protocol";
import type { Gate } from "./gate";
import { plantIdOf } from "./pull";
import { acceptWork } from "./push";
import countKnown from "./sql/count-known.sql";

const headSchema = z.object({
  format: z.literal(outboxFormat),
  protocol: z.number(),
  commands: z.array(z.unknown()),
});

const unusable = (code: string): Problem => new Problem(code, {}, { status: 422 });

/** Takes a file's commands as if their tablet had pushed them with nobody logged in. */
export async function importOutbox(
  plant: Plant,
  gate: Gate,
  importer: Actor,
  bytes: Uint8Array,
): Promise<ImportReport> {
  const { commands, checksum, clockOffsetMs, ...file } = await readOutboxFile(bytes);
  const plantId = await plantIdOf(plant.database);
  if (file.plant !== plantId) throw unusable("sync.file-other-plant");
  const device = await gate.findDevice(plant, file.device);
  if (!device) throw unusable("sync.file-unknown-tablet");

  const [before] = await plant.database.rows<{ known: number }>(countKnown, {
    ids: commands.map(({ id }) => id),
  });
  await gate.noteImport(plant, importer, { id: device.id, commands: commands.length, checksum });
  const outcomes = await acceptWork(plant, gate, { plantId, device }, commands, {
    offsetMs: clockOffsetMs,
    flags: ["imported"],
  });
  const counts: ImportReport["counts"] = {};
  for (const { status } of outcomes) counts[status] = (counts[status] ?? 0) + 1;
  return { tablet: device.name, known: before?.known ?? 0, counts };
}

async function readOutboxFile(bytes: Uint8Array): Promise<OutboxFile> {
  const document = parseJson(bytes);
  const head = headSchema.safeParse(document);
  if (!head.success) throw unusable("sync.file-not-outbox");
  if (head.data.protocol > protocolVersion) throw unusable("sync.file-newer");
  const limit = limits.commandsPerOutboxFile;
  if (head.data.commands.length > limit)
    throw new Problem("sync.file-too-long", { limit }, { status: 413 });
  const { checksum, ...content } = parseRequest(outboxFileSchema, document);
  if (checksum !== (await checksumOf(content))) throw unusable("sync.file-changed");
  return { ...content, checksum };
}
