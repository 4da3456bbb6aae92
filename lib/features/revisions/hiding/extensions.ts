import { defineExtension, type Extension } from "@/lib/engine/extension";
import { constant, refuseIfAny, type Constant } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import hiddenMentions from "../sql/hidden-mentions.sql";
import { mentionsIn, workTypes } from "./mentions";

/** `before` names the record as it was: an edit may keep whatever that already names. */
function refusingHidden<Input>(
  types: readonly string[],
  before: string | Constant,
  mentions: (input: Input) => { kind: string; name: string }[] = mentionsIn,
): Extension {
  return defineExtension({
    types,
    parameters: { mentions: rows({ kind: "text", name: "text" }) },
    bind: (input) => ({ mentions: mentions(input as Input) }),
    steps: [refuseIfAny(hiddenMentions, "record.hidden", { onlyIf: "mentions", with: { before } })],
  });
}

const definitions = ["material", "operation", "step-template", "workflow", "bill", "order"];

export const hidingExtensions: Extension[] = [
  refusingHidden(workTypes, constant(null)),
  refusingHidden(
    definitions.map((kind) => `${kind}.define`),
    "current.record",
  ),
  refusingHidden(["equipment.define"], constant(null), ({ path }: { path: string }) =>
    path
      .split("/")
      .map((_, depth, parts) => ({ kind: "equipment", name: parts.slice(0, depth).join("/") })),
  ),
  refusingHidden(
    ["class.define"],
    "current.record",
    ({ kind, parent, members = [] }: { kind: string; parent?: string; members?: string[] }) => [
      ...(parent ? [{ kind: `${kind}-class`, name: parent }] : []),
      ...(kind === "person" ? [] : members.map((name) => ({ kind, name }))),
    ],
  ),
];
