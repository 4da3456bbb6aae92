import { Kind, print, type GraphQLScalarType, type GraphQLSchema } from "graphql";
import { dateSchema, timeSchema } from "@/lib/kernel/dates";
import { Decimal, signedDecimalSchema } from "@/lib/kernel/quantity";

interface Scalar {
  expected: string;
  /** Gives undefined for text that is no such value. */
  read(text: string): string | undefined;
}

function readDecimal(text: string): string | undefined {
  if (!/^-?\d{1,40}(\.\d{1,40})?(e[-+]?\d{1,2})?$/i.test(text)) return undefined;
  return signedDecimalSchema.safeParse(Decimal(text).toFixed()).data;
}

function readTime(text: string): string | undefined {
  // RFC 3339 also allows lower case, and a space before the time.
  const time = text.toUpperCase().replace(" ", "T");
  const { data } = timeSchema.safeParse(time.includes("T") ? time : `${time}T00:00:00Z`);
  // An offset can carry the last day of 9999 into a year that is written with a sign.
  return data && new Date(data).toISOString().replace(/^\+0/, "");
}

const scalars: Record<string, Scalar> = {
  Decimal: { expected: 'a decimal such as "12.5"', read: readDecimal },
  DateTime: { expected: 'a time such as "2026-12-31T08:00:00Z", or a date', read: readTime },
  Date: {
    expected: 'a date such as "2026-12-31"',
    read: (text) => dateSchema.safeParse(text).data,
  },
};

/** A schema built from text takes any value for a scalar of its own. */
export function checkScalars(schema: GraphQLSchema): void {
  for (const [name, { expected, read }] of Object.entries(scalars)) {
    const parse = (value: unknown): string => {
      const parsed = value instanceof Object ? undefined : read(String(value));
      if (parsed === undefined) throw new Error(`It must be ${expected}.`);
      return parsed;
    };
    const type = schema.getType(name) as GraphQLScalarType;
    type.parseValue = parse;
    // From the text of a number, so that it never passes through a float.
    type.parseLiteral = (node) => parse(node.kind === Kind.STRING ? node.value : print(node));
  }
}
