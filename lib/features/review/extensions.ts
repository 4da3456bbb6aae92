import { defineExtension } from "@/lib/engine/extension";
import { refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { containerTypes, contentsFields } from "./contents";
import earlierSave from "./sql/earlier-save.sql";
import otherContents from "./sql/other-contents.sql";

/** A run's saves apply in the order in which they were made. */
export const keepSavesInOrder = defineExtension({
  types: ["run.update", "run.end", "run.cancel"],
  steps: [refuseIfAny(earlierSave, "review.earlier-save")],
});

/** What was done to a container is not done to lots that its sender never saw in it. */
export const checkContents = defineExtension({
  types: containerTypes,
  input: contentsFields,
  parameters: {
    seen: rows({ id: "uuid", unlisted: "numeric" }),
    seen_lots: rows({ container_id: "uuid", id: "uuid" }),
  },
  bind: ({ contents = [] }) => ({
    seen: contents.map(({ container, unlisted }) => ({ id: container, unlisted })),
    seen_lots: contents.flatMap(({ container, lots }) =>
      lots.map((id) => ({ container_id: container, id })),
    ),
  }),
  steps: [refuseIfAny(otherContents, "review.other-contents", { onlyIf: "seen" })],
});
