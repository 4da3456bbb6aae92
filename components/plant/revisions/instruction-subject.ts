import { useTranslations } from "use-intl";
import type { Field, Instruction, Item } from "@/lib/features/instructions/schemas";
import { draftOf, inputOf } from "../../instructions/editor/draft";
import { useFieldText } from "../../instructions/use-field-text";
import type { Outline } from "../outline";
import type { Subject } from "./revised";

/** Enough of a picture's digest to show that two differ. */
const digestShown = 6;

export function useInstructionSubject(): Subject {
  const t = useTranslations("plant");
  const { specification } = useFieldText();
  const joined = (parts: (string | false | undefined)[]): string =>
    parts.filter(Boolean).join(" · ");

  const fieldText = (field: Field): string =>
    joined([
      field.label,
      t("revisions.instruction.type", { type: field.type }),
      field.unit,
      field.choices?.join(", "),
      field.formula,
      specification(field),
      field.onBreach !== "flag" && t("revisions.instruction.onBreach", { rule: field.onBreach }),
      !field.required && t("revisions.instruction.optional"),
    ]);

  const itemOutline = ({ number, text, required, picture, fields }: Item): Outline => [
    [
      t("revisions.instruction.item", { number }),
      joined([
        text,
        !required && t("revisions.instruction.optional"),
        picture && t("revisions.instruction.picture", { mark: picture.slice(0, digestShown) }),
      ]),
    ],
    ...fields.map((field, index): Outline[number] => [
      t("revisions.instruction.field", { number, field: index + 1 }),
      fieldText(field),
    ]),
  ];

  return {
    outline: ({ name, sections }: Instruction) => [
      [t("fields.name"), name],
      ...sections.flatMap(({ title, items }, index): Outline => [
        [t("revisions.instruction.section", { number: index + 1 }), title],
        ...items.flatMap(itemOutline),
      ]),
    ],
    definition: (record: Instruction) => inputOf(draftOf(record, "."), ".") as object,
  };
}
