import type { MessageValues } from "@/lib/kernel/errors";
import type { ImportReport, Remark } from "../report";
import type { Question } from "./catalogue";

/** How many faults, and how many changes, a report lists. The rest are counted. */
export const listed = 100;

export function remark(key: string, values: MessageValues): Remark {
  const { file, row, column } = values as Partial<Remark>;
  return { key, values, file, row, column };
}

/** Gathers what is wrong or was assumed, so that one attempt reports it all. */
export class Findings {
  readonly notes: Remark[] = [];
  readonly questions: Question[] = [];
  private readonly kept: Remark[] = [];
  private readonly files: (string | undefined)[] = [];
  private total = 0;

  note(code: string, values: MessageValues): void {
    this.notes.push(remark(`import.notes.${code}`, values));
  }

  /** For what may be true of thousands of rows. */
  noteOnce(code: string, values: MessageValues): void {
    const earlier = this.notes.find(({ key }) => key === `import.notes.${code}`);
    if (earlier) earlier.values.total = Number(earlier.values.total) + 1;
    else this.note(code, { ...values, total: 1 });
  }

  fault(code: string, values: MessageValues): void {
    this.add({ first: [remark(`errors.table.${code}`, values)], total: 1 });
  }

  add({ first, total }: ImportReport["faults"]): void {
    for (const each of first) {
      if (!this.files.includes(each.file)) this.files.push(each.file);
      this.kept.push(each);
    }
    this.total += total;
    if (this.kept.length > 2 * listed) this.keepFirst();
  }

  get hasFaults(): boolean {
    return this.total > 0;
  }

  /** In the order of the rows. */
  get faults(): ImportReport["faults"] {
    this.keepFirst();
    return { first: [...this.kept], total: this.total };
  }

  private keepFirst(): void {
    const fileOf = ({ file }: Remark): number => this.files.indexOf(file);
    this.kept.sort((a, b) => fileOf(a) - fileOf(b) || (a.row ?? 0) - (b.row ?? 0)).splice(listed);
  }
}

const shownLength = 60;

/** A file's text, cut short and without what could steer a terminal. */
export function shown(text: string): string {
  const cut = text.length > shownLength ? `${text.slice(0, shownLength)}…` : text;
  return cut.replace(/[\p{Cc}\p{Cs}]/gu, "\uFFFD");
}
