import {
  isNumeric,
  keySchema,
  type Field,
  type Instruction,
} from "@/lib/features/instructions/schemas";
import { boundsOf, typedBounds, type TypedBounds } from "../bounds-fields";
import { toTyped, toValue } from "../typed-values";

export type FieldDraft = Pick<Field, "key" | "label" | "type" | "required" | "onBreach"> &
  TypedBounds &
  Record<"unit" | "expected" | "choices" | "formula" | "decimals", string>;

export interface ItemDraft {
  text: string;
  required: boolean;
  picture?: string;
  scenario?: string;
  fields: FieldDraft[];
}

export interface Draft extends Omit<Instruction, "sections"> {
  sections: { title: string; items: ItemDraft[] }[];
}

/** What is wrong with the part of the draft at a path, if anything. */
export type ErrorAt = (...path: (string | number)[]) => string | undefined;

export const blankItem = (): ItemDraft => ({ text: "", required: true, fields: [] });
export const blankSection = (): Draft["sections"][number] => ({ title: "", items: [blankItem()] });
export const blankDraft = (): Draft => ({
  code: "",
  name: "",
  version: 0,
  sections: [blankSection()],
});
export const blankField = (): FieldDraft =>
  fieldDraft({ key: "", label: "", type: "number", required: true, onBreach: "flag" }, "");

function fieldDraft(field: Field, decimalMark: string): FieldDraft {
  return {
    ...field,
    ...typedBounds(field, decimalMark),
    unit: field.unit ?? "",
    expected: toTyped(field.type, field.expected, decimalMark),
    choices: field.choices?.join("\n") ?? "",
    formula: field.formula ?? "",
    decimals: String(field.decimals ?? 2),
  };
}

export function draftOf({ code, name, version, sections }: Instruction, mark: string): Draft {
  return {
    code,
    name,
    version,
    sections: sections.map(({ title, items }) => ({
      title,
      items: items.map(({ number, formulas, fields, ...item }) => ({
        ...item,
        fields: fields.map((field) => fieldDraft(field, mark)),
      })),
    })),
  };
}

/** The keys of a form's fields. One that was not typed is made from its label. */
export function keysOf(fields: readonly FieldDraft[]): string[] {
  const taken = new Set(fields.map(({ key }) => key.trim()));
  return fields.map(({ key, label }) => {
    if (key.trim()) return key.trim();
    const words = label.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
    const stem = /[a-z].{0,35}/.exec(words.match(/[a-z0-9]+/g)?.join("_") ?? "")?.[0] ?? "field";
    let made = stem;
    for (let count = 2; taken.has(made) || !keySchema.safeParse(made).success; count++) {
      made = `${stem}_${count}`;
    }
    taken.add(made);
    return made;
  });
}

function fieldsInput(fields: readonly FieldDraft[], decimalMark: string): unknown[] {
  const keys = keysOf(fields);
  return fields.map((field, index) => {
    const { label, type, required, onBreach, formula } = field;
    const choices = field.choices.split("\n").filter((line) => line.trim());
    return {
      ...{ key: keys[index], label, type, required, onBreach },
      ...(isNumeric(field)
        ? { unit: field.unit.trim() || undefined, ...boundsOf(field, decimalMark) }
        : { expected: toValue(type, field.expected, decimalMark) }),
      ...(type === "choice" && { choices }),
      ...(type === "formula" && { formula, decimals: Number(field.decimals) }),
    };
  });
}

export function inputOf(draft: Draft, decimalMark: string): unknown {
  const sections = draft.sections.map(({ title, items }) => ({
    title,
    items: items.map((item) => ({ ...item, fields: fieldsInput(item.fields, decimalMark) })),
  }));
  return { ...draft, sections };
}
