import { defineRoute } from "@/lib/http/route";
import { graphqlRequestSchema, type SchemaOutline } from "./schemas";

// The libraries and the schema load at first use, so that a server starts no slower for them.

export const graphqlRoute = defineRoute({
  method: "POST",
  path: "/api/graphql",
  summary: "Answers a GraphQL query or mutation. Each type needs its own right",
  access: "login",
  body: graphqlRequestSchema,
  handle: async (call) => (await import("./server")).answerGraphql(call),
});

export const schemaRoute = defineRoute({
  method: "GET",
  path: "/api/graphql/schema",
  summary: "Gives the GraphQL schema, as text and as a list of types",
  access: "login",
  async handle(): Promise<SchemaOutline> {
    const { graphqlSdl } = await import("./sdl");
    const { typeOutlines } = await import("./schema/outline");
    return { sdl: graphqlSdl(), types: typeOutlines() };
  },
});
