import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { storable } from "@/lib/kernel/names";
import { fileInput, fileResponse, readUpload } from "../attachments/files";
import { addPicture } from "./define";
import { limits } from "@/lib/kernel/limits";
import findPicture from "./sql/find-picture.sql";

/** How each begins, in hexadecimal. SVG is left out because it can hold scripts. */
const signatures = {
  "image/png": /^89504e470d0a1a0a/,
  "image/jpeg": /^ffd8ff/,
  "image/webp": /^52494646.{8}57454250/,
};

/** The media type, told from the content. */
export function pictureType(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 12);
  return Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
}

export const uploadPictureRoute = defineRoute({
  method: "POST",
  path: "/api/instructions/pictures",
  summary: "Stores the request's body as a picture, and gives the digest that items name it by",
  access: { right: "plant.define" },
  async handle({ plant, actor, request }) {
    const bytes = await readUpload(request, limits.pictureBytes);
    const type = pictureType(bytes);
    if (!type) throw new Problem("picture.wrong-type", {}, { status: 422 });
    const command = { type: addPicture.type, input: { type, ...fileInput(bytes) } };
    return apply(plant.engine, command, { actor, internal: true });
  },
});

export const pictureRoute = defineRoute({
  method: "GET",
  path: "/api/instructions/pictures/:sha256",
  summary: "Gives a picture of an instruction",
  access: { right: "plant.read" },
  async handle({ plant: { database }, params }) {
    const [picture] = await database.rows<{ sha256: string; type: string }>(findPicture, {
      sha256: storable(params.sha256 ?? ""),
    });
    if (!picture) throw new Problem("picture.unknown", {}, { status: 404 });
    return fileResponse(database, picture.sha256, { "content-type": picture.type });
  },
});
