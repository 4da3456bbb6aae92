import type { z } from "zod";
import { fold, nameSchema, textSchema } from "@/lib/kernel/names";
import type { Field } from "./catalogue";
import { headerKey } from "./header";
import type { ColumnReader } from "./table";

const roundedBySpreadsheet = /^\d(?:[.,]\d+)?E\+\d\d$/;
const formulaError = /^#(?:N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!)$/;

/** Identifiers stay text. What a spreadsheet has destroyed would join unrelated lots, so it is refused. */
function readText(schema: z.ZodType<string>): ColumnReader {
  return (cells, context) =>
    cells.map((cell, index) => {
      if (cell === "") return null;
      const { data = null, error } = schema.safeParse(cell);
      if (error) context.fault(index, "name", { problem: error.issues[0]?.message ?? "" });
      else if (roundedBySpreadsheet.test(cell)) context.fault(index, "rounded");
      else if (formulaError.test(cell)) context.fault(index, "formula-error");
      return data;
    });
}

export const readNames = readText(nameSchema);
export const readLists = readText(textSchema);

/** `Storage Zone` is `storage-zone`. */
export function readChoices(choices: readonly string[], synonyms: Field["synonyms"]): ColumnReader {
  return (cells, context) =>
    cells.map((cell, index) => {
      if (cell === "") return null;
      const choice = choices.find((each) =>
        [each, ...(synonyms?.[each] ?? [])].map(headerKey).includes(headerKey(cell)),
      );
      if (!choice) context.fault(index, "choice", { choices: choices.join(", ") });
      return choice ?? null;
    });
}

const yes = new Set("yes y true 1 x sí si verdadero ja wahr oui vrai".split(" "));
const no = new Set("no n false 0 falso nein falsch non faux".split(" "));

export const readFlags: ColumnReader = (cells, context) =>
  cells.map((cell, index) => {
    if (yes.has(fold(cell))) return "yes";
    if (no.has(fold(cell))) return "no";
    if (cell !== "") context.fault(index, "choice", { choices: "yes, no" });
    return null;
  });
