import {
  execute,
  getOperationAST,
  getVariableValues,
  OperationTypeNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLFieldResolver,
} from "graphql";
import { limits } from "@/lib/kernel/limits";
import type { Answer } from "./load";
import { prepareMutation } from "./mutate";
import { answerQuery } from "./query";
import { isIntrospection, selectionsOf, type Selected } from "./selections";
import { worded, type Session } from "./session";

/** Values are read beforehand. Mutations wait as functions, so that they run in turn. */
const fieldResolver: GraphQLFieldResolver<Answer, unknown> = (
  answer,
  _args,
  _context,
  { path },
) => {
  const value = answer.get(String(path.key));
  return value instanceof Function ? (value as () => unknown)() : value;
};

function prepareMutations(session: Session, fields: Selected[]): Answer {
  return new Map(
    fields.map((selected) => {
      const mutate = prepareMutation(session, selected);
      const rethrow = async (error: unknown): Promise<never> => {
        throw await worded(session, error);
      };
      return [selected.key, () => mutate().catch(rethrow)];
    }),
  );
}

export async function executeIn(session: Session, args: ExecutionArgs): Promise<ExecutionResult> {
  const { schema, document, operationName, variableValues } = args;
  const operation = getOperationAST(document, operationName);
  const type = operation && schema.getRootType(operation.operation);
  // The library says what is wrong.
  if (!type) return execute(args);
  const definitions = operation.variableDefinitions ?? [];
  const { coerced, errors } = getVariableValues(schema, definitions, variableValues ?? {}, {
    maxErrors: limits.refusalRows,
  });
  if (errors) return { errors };

  let rootValue: Answer;
  try {
    const root = { type, set: operation.selectionSet };
    const fields = selectionsOf(document, coerced, root).filter((each) => !isIntrospection(each));
    rootValue =
      operation.operation === OperationTypeNode.MUTATION
        ? prepareMutations(session, fields)
        : await answerQuery(session, fields);
  } catch (error) {
    return { errors: [await worded(session, error)] };
  }
  return execute({ ...args, rootValue, fieldResolver });
}
