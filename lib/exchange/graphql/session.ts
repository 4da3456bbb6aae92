import { GraphQLError } from "graphql";
import { recordRefusal } from "@/lib/features/identity/attempts";
import type { Call } from "@/lib/http/route";
import type { Actor } from "@/lib/kernel/actor";
import { Problem, type ErrorBody } from "@/lib/kernel/errors";
import { Reader } from "./compile/builder";
import { Size } from "./load";
import { Reading } from "./reading";
import type { GraphqlRequest } from "./schemas";

export type GraphqlCall = Call<unknown, GraphqlRequest, Actor>;

/** One request, with the limits that all its fields share. */
export interface Session {
  call: GraphqlCall;
  reader: Reader;
  reading: Reading;
  size: Size;
  /** What went wrong through no fault of the sender's. It is answered as on any other route. */
  fault?: unknown;
}

export function openSession(call: GraphqlCall): Session {
  return {
    call,
    reader: new Reader(call.actor, call.lacks),
    reading: new Reading(call.plant.database),
    size: new Size(),
  };
}

export function graphqlError({ message, ...extensions }: ErrorBody): GraphQLError {
  return new GraphQLError(message, { extensions });
}

export async function worded(session: Session, error: unknown): Promise<GraphQLError> {
  const { plant, actor, wording } = session.call;
  if (error instanceof GraphQLError) return error;
  if (!(error instanceof Problem)) {
    session.fault ??= error;
    return graphqlError(wording.problem(new Problem("internal")));
  }
  if (error.code === "forbidden") {
    const right = String(error.values.right);
    await recordRefusal(plant, actor, { right, method: "POST", path: "/api/graphql" });
  }
  return graphqlError(wording.problem(error));
}
