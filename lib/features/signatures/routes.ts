import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { idSchema } from "@/lib/kernel/names";
import { proveIdentity } from "./proofs";
import { listOpenSlots, readSheet } from "./queries";
import { proofRequestSchema } from "./schemas";

export const signatureRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/signature-requests",
    summary: "Lists what the caller can sign now, oldest first",
    access: { right: "signatures.sign" },
    query: z.strictObject({ limit: pageLimitSchema, cursor: idSchema.optional() }),
    handle: ({ plant, actor, query }) => listOpenSlots(plant.database, actor, query),
  }),
  defineRoute({
    method: "GET",
    path: "/api/signature-requests/:id",
    summary: "Gives a request, the content to be signed and its fingerprint",
    access: { right: "runs.read" },
    handle: ({ plant, params }) => readSheet(plant.database, params.id),
  }),
  defineRoute({
    method: "POST",
    path: "/api/signature-proofs",
    summary: "Exchanges a signer's user ID and password for a proof that signs one slot",
    access: "login",
    body: proofRequestSchema,
    handle: async ({ plant, actor, body }) => ({ proof: await proveIdentity(plant, actor, body) }),
  }),
];
