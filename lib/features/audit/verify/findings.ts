import type { MessageValues } from "@/lib/kernel/errors";
import type { Finding, IntegrityReport } from "../schemas";

export const faultsKept = 100;

export interface Findings extends Pick<IntegrityReport, "faults" | "faultCount" | "remarks"> {
  /** A `seq` among the values names the entry. */
  fault(code: string, values?: MessageValues): void;
  remark(code: string, values?: MessageValues): void;
}

/** Counts every fault, and keeps those of the earliest entries. */
export function collectFindings(): Findings {
  const finding = (code: string, { seq, ...values }: MessageValues = {}): Finding => ({
    code,
    entry: seq === undefined || seq === null ? null : Number(seq),
    values,
  });
  const order = ({ entry }: Finding): number => entry ?? Number.MAX_SAFE_INTEGER;
  return {
    faults: [],
    faultCount: 0,
    remarks: [],
    fault(code, values) {
      const found = finding(code, values);
      const place = this.faults.findLastIndex((each) => order(each) <= order(found)) + 1;
      this.faults.splice(place, 0, found);
      this.faults.splice(faultsKept);
      this.faultCount++;
    },
    remark(code, values) {
      this.remarks.push(finding(code, values));
    },
  };
}
