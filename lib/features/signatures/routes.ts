import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { attemptAt } from "../identity/attempts";
import { proveIdentity } from "./proofs";
import { listOpenSlots, listRequests, readSheet } from "./queries";
import type { SigningSetUp } from "./scenario";
import { proofRequestSchema } from "./schemas";
import listGuardedRecords from "./sql/list-guarded-records.sql";
import readSetUp from "./sql/read-set-up.sql";

export const signatureRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/signature-requests",
    summary: "Lists what the caller can sign now or, with own, is waiting for; oldest first",
    access: "login",
    query: z.strictObject({
      own: z.stringbool().optional(),
      limit: pageLimitSchema,
      cursor: idSchema.optional(),
    }),
    handle: ({ plant, actor, query }) => listOpenSlots(plant.database, actor, query),
  }),
  defineRoute({
    method: "GET",
    path: "/api/signature-requests/:id",
    summary: "Gives a request, the content to be signed and its fingerprint",
    access: "login",
    handle: ({ plant, actor, params }) => readSheet(plant.database, actor, params.id),
  }),
  defineRoute({
    method: "GET",
    path: "/api/signatures",
    summary: "Lists the requests about a run or a lot, with their signatures",
    access: { right: "runs.read" },
    query: z
      .strictObject({ run: idSchema.optional(), lot: nameSchema.optional() })
      .refine(({ run, lot }) => !run !== !lot, "needs either a run or a lot"),
    handle: async ({ plant, query }) => ({ requests: await listRequests(plant.database, query) }),
  }),
  defineRoute({
    method: "POST",
    path: "/api/signature-proofs",
    summary: "Exchanges a signer's user ID and password for a proof that signs one slot",
    access: "login",
    body: proofRequestSchema,
    async handle(call) {
      const attempt = { ...attemptAt(call, "signing"), holder: call.actor };
      return { proof: await proveIdentity(call.plant, attempt, call.body) };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/scenarios",
    summary: "Lists signature scenarios and guards, and what they can name",
    access: { right: "plant.read" },
    handle: async ({ plant }) => (await plant.database.rows<SigningSetUp>(readSetUp))[0],
  }),
  defineRoute({
    method: "GET",
    path: "/api/scenarios/records/:kind",
    summary: "Lists the records of one kind that can have a guard of their own",
    access: { right: "plant.read" },
    handle: async ({ plant, params }) => ({
      records: await plant.database.rows(listGuardedRecords, {
        kind: nameSchema.safeParse(params.kind).data,
      }),
    }),
  }),
];
