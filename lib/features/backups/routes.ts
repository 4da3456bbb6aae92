import { createReadStream } from "node:fs";
import path from "node:path";
import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { streamResponse } from "../reports/stream";
import { noteDownload } from "./commands";
import type { BackupReport } from "./schemas";
import { backupFolder, isOnDataDisk, listBackups } from "./shelf";
import { backupStanding } from "./standing";

export const backupRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/backups",
    summary: "Gives the latest backup, the schedule, and the backups that this server holds",
    access: { right: "backups.manage" },
    handle: async ({ plant }): Promise<BackupReport> => ({
      ...(await backupStanding(plant.database)),
      folder: backupFolder(plant.folder),
      isOnDataDisk: await isOnDataDisk(plant.folder),
      files: await listBackups(plant),
    }),
  }),
  defineRoute({
    method: "GET",
    path: "/api/backups/:name",
    summary: "Downloads a backup, which holds all of the plant’s records and keys",
    access: { right: "backups.download" },
    async handle({ plant, actor, params }) {
      const found = (await listBackups(plant)).find(({ name }) => name === params.name);
      if (!found) throw new Problem("backup.unknown", {}, { status: 404 });
      const { name, bytes } = found;
      await apply(
        plant.engine,
        { type: noteDownload.type, input: { name } },
        { actor, internal: true },
      );
      return streamResponse(chunksOf(path.join(backupFolder(plant.folder), name)), {
        "content-type": "application/octet-stream",
        "content-length": String(bytes),
        "content-disposition": `attachment; filename=${name}`,
      });
    },
  }),
];

async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(file);
}
