import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { idSchema } from "@/lib/kernel/names";
import { addAttachment } from "./commands";
import { downloadAs, fileInput, fileResponse, readUpload } from "./files";
import { mayAttach, recordRights, recordSchema, uploadSchema } from "./schemas";
import type { Attachment, RecordKind } from "./schemas";
import findAttachment from "./sql/find-attachment.sql";
import findRecord from "./sql/find-record.sql";
import listAttachments from "./sql/list-attachments.sql";

function forbidden(right: string): Problem {
  return new Problem("forbidden", { right }, { status: 403 });
}

function requireReading(actor: Actor, kind: RecordKind): void {
  const { read } = recordRights[kind];
  if (!may(actor, read)) throw forbidden(read);
}

function declaredType({ headers }: Request): string {
  const type = /^[\w.+-]{1,100}\/[\w.+-]{1,100}(?=\s*(;|$))/.exec(
    headers.get("content-type") ?? "",
  );
  return type?.[0].toLowerCase() ?? "application/octet-stream";
}

export const listRoute = defineRoute({
  method: "GET",
  path: "/api/attachments",
  summary: "Lists a record's files, newest first, with those that were replaced",
  access: "login",
  query: recordSchema,
  async handle({ plant: { database }, actor, query }) {
    const { kind } = query;
    requireReading(actor, kind);
    const [owner] = await database.rows<{ key: string | null }>(findRecord, query);
    if (!owner?.key) throw new Problem("attachment.no-record", { kind }, { status: 404 });
    return { attachments: await database.rows<Attachment>(listAttachments, { kind, ...owner }) };
  },
});

export const uploadRoute = defineRoute({
  method: "POST",
  path: "/api/attachments",
  summary: "Attaches the request's body to a record. Sent again with the same id, it adds nothing",
  access: "login",
  query: uploadSchema.extend({ id: idSchema }),
  async handle({ plant, actor, query: { id, ...upload }, request }) {
    if (!mayAttach(actor, upload.kind)) throw forbidden(recordRights[upload.kind].attach[0]);
    const bytes = await readUpload(request, limits.attachmentBytes);
    const input = { ...upload, type: declaredType(request), ...fileInput(bytes) };
    const command = { id, type: addAttachment.type, input };
    return apply(plant.engine, command, { actor, internal: true });
  },
});

export const downloadRoute = defineRoute({
  method: "GET",
  path: "/api/attachments/:id",
  summary: "Gives an attached file, always as a download",
  access: "login",
  async handle({ plant: { database }, actor, params }) {
    const id = idSchema.safeParse(params.id).data;
    const [file] = await database.rows<{ kind: RecordKind; name: string; sha256: string }>(
      findAttachment,
      { id },
    );
    if (!file) throw new Problem("attachment.unknown", {}, { status: 404 });
    requireReading(actor, file.kind);
    return fileResponse(database, file.sha256, { "content-disposition": downloadAs(file.name) });
  },
});
