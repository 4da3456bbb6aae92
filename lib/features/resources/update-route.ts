import { randomUUID } from "node:crypto";
import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { Problem, type Refusal } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { idSchema } from "@/lib/kernel/names";
import { setStatus } from "./commands";
import { readResource, resourceResponse } from "./read";
import { resourceStatuses, type Resource } from "./schemas";
import { obstacleCodes } from "./steps";

const retryAfterSeconds = 1;

const headersSchema = z.object({
  // A proxy that compresses marks the tag as weak. "*" would turn the guard off, so it is no version.
  "if-match": z
    .string()
    .regex(/^(?:\*|(?:W\/)?"\d{1,15}"|\d{1,15})$/, 'expected one ETag, such as "3"')
    .transform((tag) => (tag === "*" ? undefined : Number(tag.replace(/\D/g, ""))))
    .optional(),
  "idempotency-key": idSchema.optional(),
});

export const updateRoute = defineRoute({
  method: "PUT",
  path: "/api/resources/:id",
  summary: "Sets the status of a piece of equipment, if its version is still the one given",
  access: { right: "equipment.control" },
  // Other fields are ignored, so that what GET gave can be changed and sent back.
  body: z.object({ status: z.enum(resourceStatuses), version: z.int().min(0).optional() }),
  async handle({ plant, actor, params, body, request }) {
    const headers = parseRequest(headersSchema, Object.fromEntries(request.headers));
    const { id: equipment } = await readResource(plant.database, params.id);
    const version = agreedVersion(body.version, headers["if-match"]);
    const id = headers["idempotency-key"] ?? randomUUID();
    const input = { equipment, status: body.status, version };
    const [outcome] = await plant.engine.submit([{ id, type: setStatus.type, input }], { actor });
    if (outcome?.refusal) throw asProblem(outcome.refusal);
    return resourceResponse((outcome?.output as { resources: [Resource] }).resources[0]);
  },
});

function agreedVersion(inBody: number | undefined, inHeader: number | undefined): number {
  const version = inBody ?? inHeader;
  if (version === undefined) throw new Problem("equipment.version-needed", {}, { status: 428 });
  if (inHeader !== undefined && inHeader !== version) {
    throw new Problem("equipment.two-versions", { version, inHeader });
  }
  return version;
}

function asProblem({ code, rows: [row] }: Refusal): Problem {
  if (!obstacleCodes.includes(code)) return new Problem(code, row, { status: 422 });
  const headers = { "retry-after": String(retryAfterSeconds) };
  return new Problem(code, row, { status: 409, headers });
}
