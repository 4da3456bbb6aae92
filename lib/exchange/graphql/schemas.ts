import { z } from "zod";

export const graphqlRequestSchema = z.strictObject({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
  /** Some clients always send it. Lotline reads nothing from it. */
  extensions: z.record(z.string(), z.unknown()).nullish(),
});
export type GraphqlRequest = z.output<typeof graphqlRequestSchema>;

export interface GraphqlAnswer {
  data?: unknown;
  errors?: { message: string; locations?: { line: number; column: number }[] }[];
}

/** A field, an argument or an enum's value. Only the last has no type. */
export interface Member {
  name: string;
  description?: string | null;
  type?: string;
  args?: Member[];
}

export interface TypeOutline {
  name: string;
  description?: string | null;
  members: Member[];
}

export interface SchemaOutline {
  sdl: string;
  types: TypeOutline[];
}
