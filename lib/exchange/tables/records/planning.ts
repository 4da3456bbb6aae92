import type { Queries } from "@/lib/db/database";
import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Change, ImportReport } from "../../report";
import { listed, type Findings } from "../findings";
import type { Row } from "./rows";
import type { Place, Planned } from "./send";

export interface Step extends Planned {
  /** Hears the command's output, once all have applied. */
  onOutput?(output: Record<string, unknown>): void;
}

/** What an import is going to send, and what that will add and change. */
export class Planning {
  readonly steps: Step[] = [];
  readonly counts: ImportReport["counts"] = {};
  readonly changes: Change[] = [];
  /** By folded code, the units that this import gives to materials. */
  readonly materialUnits = new Map<string, string>();
  /** The folded codes of the materials to which this import gives a shelf life. */
  readonly perishables = new Set<string>();
  private readonly faulty = new Set<Place>();

  constructor(
    readonly queries: Queries,
    readonly findings: Findings,
  ) {}

  send(step: Step): void {
    // Its command would only report the same fault again.
    if (step.at && this.faulty.has(step.at)) return;
    if (this.steps.push(step) > limits.importCommands) {
      throw new Problem("import.too-many-records", { limit: limits.importCommands });
    }
  }

  count(sort: string, outcome: "added" | "changed" | "unchanged", count = 1): void {
    (this.counts[sort] ??= { added: 0, changed: 0, unchanged: 0 })[outcome] += count;
  }

  /** With its values, so that a preview shows how numbers and dates were read. */
  showAdded(name: string, { at, values }: Row): void {
    if (this.changes.length >= listed) return;
    const fields = Object.entries(values).flatMap(([field, to]) =>
      to === undefined || to === name ? [] : [{ field, from: null, to }],
    );
    this.changes.push({ action: "add", name, file: at.file, row: at.row, fields });
  }

  showChanged(name: string, { file, row }: Place, fields: Change["fields"]): void {
    if (this.changes.length < listed)
      this.changes.push({ action: "change", name, file, row, fields });
  }

  fault({ at, values }: Row, field: string, code: string, more: MessageValues = {}): void {
    const { file, row, headers } = at;
    this.faulty.add(at);
    const column = headers?.[field] ?? field;
    this.findings.fault(code, { file, row, column, field, value: values[field] ?? "", ...more });
  }

  isFaulty({ at }: Row): boolean {
    return this.faulty.has(at);
  }

  /** A row that is neither saved nor wrong. The first is pointed out, and the rest are counted. */
  passOver({ at: { file, row } }: Row, reason: string): void {
    this.findings.noteOnce(reason, { file, row });
  }
}
