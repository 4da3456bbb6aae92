import type { MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Remark } from "./table";

/** Gathers what is wrong with cells and rows, so that one attempt reports them together. */
export class Faults {
  readonly first: Remark[] = [];
  total = 0;

  add(code: string, values: MessageValues): void {
    if (this.total++ < limits.refusalRows) this.first.push({ code: `table.${code}`, values });
  }
}

const shownLength = 60;

/** A file's text, cut short and without what could steer a terminal. */
export function shown(text: string): string {
  const cut = text.length > shownLength ? `${text.slice(0, shownLength)}…` : text;
  return cut.replace(/[\p{Cc}\p{Cs}]/gu, "\uFFFD");
}
