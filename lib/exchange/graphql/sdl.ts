import { lexicographicSortSchema, printSchema } from "graphql";
import { schema } from "./schema/schema";

/** The whole schema as text, in alphabetical order. */
export function graphqlSdl(): string {
  return `${printSchema(lexicographicSortSchema(schema))}\n`;
}
