import { isEnumType, type GraphQLArgument, type GraphQLNamedType, type GraphQLType } from "graphql";
import type { Member, TypeOutline } from "../schemas";
import { schema } from "./schema";

interface Typed {
  name: string;
  description?: string | null;
  type: GraphQLType;
  args?: readonly GraphQLArgument[];
}

function memberOf({ name, description, type, args }: Typed): Member {
  return { name, description, type: String(type), args: args?.map(memberOf) };
}

function membersOf(type: GraphQLNamedType): Member[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => ({ name }));
  return "getFields" in type ? Object.values<Typed>(type.getFields()).map(memberOf) : [];
}

/** The schema in a form that the explorer can show with no GraphQL library. */
export function typeOutlines(): TypeOutline[] {
  return Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith("__"))
    .map((type) => ({ name: type.name, description: type.description, members: membersOf(type) }));
}
