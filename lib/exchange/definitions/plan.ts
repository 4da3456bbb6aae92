import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Wording } from "@/lib/kernel/messages";
import type { Change, ImportReport, Remark } from "../format";
import type { Sender } from "../tables/records/send";
import type { Fields } from "./sections";

export interface Place {
  file: string;
  row: number;
  column?: string;
}

export interface PlannedCommand {
  type: string;
  input: Fields;
  at: Place;
  /** What to call its record in a message. */
  name: string;
}

/** What an import would send, and what it has to say. */
export class Plan implements ImportReport {
  readonly commands: PlannedCommand[] = [];
  readonly counts: ImportReport["counts"] = {};
  readonly changes: Change[] = [];
  readonly notes: Remark[] = [];
  readonly faults: ImportReport["faults"] = { first: [], total: 0 };
  private notesLeftOut = 0;
  private readonly wording: Wording;

  /** `placeKey` is the message that puts a remark's place before its `reason`. */
  constructor(
    { plant, actor, wording }: Sender,
    private readonly placeKey: string,
  ) {
    this.wording = wording ?? plant.wording(actor.language ? [actor.language] : []);
  }

  count(records: string, change?: Change): void {
    const count = (this.counts[records] ??= { added: 0, changed: 0, unchanged: 0 });
    if (!change) count.unchanged++;
    else if (change.action === "add") count.added++;
    else count.changed++;
    if (change && this.changes.length < limits.pageRows) this.changes.push(change);
  }

  note(key: string, values: MessageValues, at: Partial<Place>): void {
    if (this.notes.length >= limits.pageRows) this.notesLeftOut++;
    else this.notes.push(this.placed(key, this.wording.text(key, values), at));
  }

  fault(code: string, values: MessageValues, at: Partial<Place>): void {
    if (this.faults.total++ >= limits.pageRows) return;
    this.faults.first.push(this.placed(code, this.wording.text(`errors.${code}`, values), at));
  }

  refused({ name, at }: PlannedCommand, code: string, reason: string): void {
    this.faults.total++;
    this.faults.first.push(this.placed(code, `${name}: ${reason}`, at));
  }

  /** Records a `Problem` that `work` throws as a fault, so that the other records get checked. */
  attempt<Result>(at: Partial<Place>, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.fault(error.code, error.values, at);
      return undefined;
    }
  }

  report(): ImportReport {
    const { counts, changes, faults, notesLeftOut: count } = this;
    const more = count > 0 ? [{ key: "outcome.more", values: { count } }] : [];
    return { counts, changes, notes: [...this.notes, ...more], faults };
  }

  private placed(code: string, reason: string, { file, row, column }: Partial<Place>): Remark {
    const key = row === undefined ? "definitions.in-file" : this.placeKey;
    return { key, values: { code, reason }, file, row, column };
  }
}
