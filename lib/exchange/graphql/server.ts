import type { ExecutionArgs } from "graphql";
import { createYoga, type Plugin } from "graphql-yoga";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { parseWithinLimits } from "./document-limits";
import { executeIn } from "./execute";
import { schema } from "./schema/schema";
import { graphqlError, openSession, type GraphqlCall, type Session } from "./session";

interface Context {
  session: Session;
}

const lotline: Plugin<Context> = {
  onParse({ setParseFn, context }) {
    setParseFn((source: string) => {
      try {
        return parseWithinLimits(source);
      } catch (error) {
        const { wording } = context.session.call;
        throw error instanceof Problem ? graphqlError(wording.problem(error)) : error;
      }
    });
  },
  onExecute({ setExecuteFn, args: { contextValue } }) {
    setExecuteFn((args: ExecutionArgs) => executeIn(contextValue.session, args));
  },
};

const yoga = createYoga<Context>({
  schema,
  plugins: [lotline],
  graphqlEndpoint: "/api/graphql",
  // Its own pages load scripts from the internet.
  graphiql: false,
  landingPage: false,
  cors: false,
  logging: false,
  // Faults never reach it: see `Session.fault`.
  maskedErrors: false,
  // A cached refusal would keep the language of whoever got it first.
  parserAndValidationCache: false,
});

const strictType = "application/graphql-response+json";

/** The route has already checked who is asking, and read the body. */
export async function answerGraphql(call: GraphqlCall): Promise<Response> {
  const body = JSON.stringify(call.body);
  const limit = limits.graphqlRequestBytes;
  if (Buffer.byteLength(body) > limit) {
    throw new Problem("request.too-large", { limit }, { status: 413 });
  }
  const isStrict = call.request.headers.get("accept")?.includes(strictType);
  const accept = isStrict ? strictType : "application/json";
  const session = openSession(call);
  // This is a call within the process. The address only selects the handler.
  const answer = await yoga.fetch(
    "http://localhost/api/graphql",
    { method: "POST", headers: { "content-type": "application/json", accept }, body },
    { session },
  );
  if (session.fault) throw session.fault;
  const headers = { "content-type": `${accept}; charset=utf-8` };
  return new Response(await answer.text(), { status: answer.status, headers });
}
