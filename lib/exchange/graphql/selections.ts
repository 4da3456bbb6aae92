import {
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
  type DocumentNode,
  type FieldNode,
  type GraphQLDirective,
  type GraphQLObjectType,
  type SelectionSetNode,
} from "graphql";
import type { Values } from "./model/define";
import { schema } from "./schema/schema";

/** A field that is asked for, with fragments, variables, `@skip` and `@include` worked out. */
export interface Selected {
  /** Its alias, or else its name. */
  key: string;
  name: string;
  args: Values;
  cascade?: { fields?: string[] | null };
  inner: Selected[];
}

const cascadeDirective = schema.getDirective("cascade") as GraphQLDirective;

/** The schema has no interfaces or unions, so every fragment of a valid document applies. */
export function selectionsOf(
  { definitions }: DocumentNode,
  variables: Values,
  root: { type: GraphQLObjectType; set: SelectionSetNode },
): Selected[] {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);

  function fieldsIn(set: SelectionSetNode | undefined): FieldNode[] {
    return (set?.selections ?? []).flatMap((node) => {
      if (getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true) return [];
      if (getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if === false) return [];
      if (node.kind === Kind.FIELD) return [node];
      if (node.kind === Kind.INLINE_FRAGMENT) return fieldsIn(node.selectionSet);
      return fieldsIn(fragments.find(({ name }) => name.value === node.name.value)?.selectionSet);
    });
  }

  function select(parent: GraphQLObjectType, nodes: FieldNode[]): Selected[] {
    const keyOf = ({ alias, name }: FieldNode): string => (alias ?? name).value;
    return [...new Set(nodes.map(keyOf))].map((key) => {
      const same = nodes.filter((node) => keyOf(node) === key) as [FieldNode, ...FieldNode[]];
      const name = same[0].name.value;
      const field = parent.getFields()[name];
      // The executor answers introspection by itself.
      if (!field) return { key, name, args: {}, inner: [] };
      return {
        key,
        name,
        args: getArgumentValues(field, same[0], variables),
        cascade: same
          .map((node) => getDirectiveValues(cascadeDirective, node, variables))
          .find(Boolean),
        inner: select(
          getNamedType(field.type) as GraphQLObjectType,
          same.flatMap(({ selectionSet }) => fieldsIn(selectionSet)),
        ),
      };
    });
  }

  return select(root.type, fieldsIn(root.set));
}

export function isIntrospection({ name }: Selected): boolean {
  return name.startsWith("__");
}
