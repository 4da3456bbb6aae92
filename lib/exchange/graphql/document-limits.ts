import {
  Kind,
  Lexer,
  parse,
  Source,
  TokenKind,
  type DocumentNode,
  type SelectionSetNode,
} from "graphql";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";

const opening: readonly TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const closing: readonly TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

export function refusePast(limit: number, amount: number, code: string): void {
  if (amount > limit) throw new Problem(code, { limit });
}

/** Done on the tokens, since the parser is recursive. */
function checkTokens(source: Source): void {
  const lexer = new Lexer(source);
  let nesting = 0;
  for (let tokens = 1; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    if (opening.includes(lexer.token.kind)) nesting++;
    if (closing.includes(lexer.token.kind)) nesting--;
    refusePast(limits.graphqlTokens, tokens, "graphql.too-many-tokens");
    refusePast(limits.jsonDepth, nesting, "graphql.too-nested");
  }
}

/** Done before validation, whose time is not linear. Spreads count too, so it ends on a cycle. */
function checkFields({ definitions }: DocumentNode): void {
  const executable = definitions.filter((definition) => "selectionSet" in definition);
  const fragments = new Map(
    executable
      .filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
      .map(({ name, selectionSet }) => [name.value, selectionSet]),
  );
  const visited = new Set<SelectionSetNode>();
  const counts = { fields: 0, withArguments: 0 };

  function visit(set: SelectionSetNode | undefined, depth: number): void {
    if (!set) return;
    visited.add(set);
    for (const node of set.selections) {
      refusePast(limits.graphqlFields, ++counts.fields, "graphql.too-many-fields");
      if (node.kind === Kind.FRAGMENT_SPREAD) visit(fragments.get(node.name.value), depth);
      else if (node.kind === Kind.INLINE_FRAGMENT) visit(node.selectionSet, depth);
      else {
        refusePast(limits.graphqlDepth, depth, "graphql.too-deep");
        if (node.arguments?.length) counts.withArguments++;
        const limit = limits.graphqlFieldsWithArguments;
        refusePast(limit, counts.withArguments, "graphql.too-many-arguments");
        // Tools ask for the schema deeper than this, and validation has its own rule for them.
        visit(node.selectionSet, node.name.value.startsWith("__") ? -Infinity : depth + 1);
      }
    }
  }
  for (const { kind, selectionSet } of executable) {
    if (kind === Kind.OPERATION_DEFINITION) visit(selectionSet, 1);
  }
  // Validation also reads the fragments that nothing uses.
  for (const { selectionSet } of executable) {
    if (!visited.has(selectionSet)) visit(selectionSet, -Infinity);
  }
}

export function parseWithinLimits(text: string | Source): DocumentNode {
  const source = typeof text === "string" ? new Source(text) : text;
  checkTokens(source);
  const document = parse(source);
  checkFields(document);
  return document;
}
