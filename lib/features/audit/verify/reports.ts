import type { Plant } from "@/lib/engine/plant";
import type { Wording } from "@/lib/kernel/messages";
import { sendAlert } from "../../alerts/raise";
import { inWords } from "../../logs/in-words";
import type { WholeHistory } from "../history";
import type { Finding, IntegrityReport, WordedReport } from "../schemas";
import { actionName } from "../trail/entries";
import listReports from "./sql/list-reports.sql";
import saveReport from "./sql/save-report.sql";
import { verify } from "./verify";

interface Row {
  checked_at: string;
  asked_by: string | null;
  report: IntegrityReport;
}

/** Runs the check, keeps its report, and raises an alert if it failed. */
export async function runCheck(
  plant: Plant,
  history: WholeHistory,
  askedBy: string | null,
  wording = plant.wording(),
): Promise<WordedReport> {
  const report = await verify(plant, history);
  const [row] = await plant.database.rows<Row>(saveReport, { asked_by: askedBy, report });
  if (report.faultCount > 0) {
    const facts = { count: report.faultCount };
    for (const topic of ["security", "quality"] as const) {
      await sendAlert(plant, { kind: "integrity-failed", topic, subject: topic, facts });
    }
  }
  return worded(row as Row, wording);
}

export async function latestReports(
  { database }: Plant,
  limit: number,
  wording: Wording,
): Promise<WordedReport[]> {
  return (await database.rows<Row>(listReports, { limit })).map((row) => worded(row, wording));
}

function worded({ checked_at, asked_by, report }: Row, wording: Wording): WordedReport {
  const partName = (part: string): string => {
    const [table = "", mark] = part.split(".");
    const key = `trail.parts.${table}`;
    const name = wording.has(key) ? wording.text(key) : inWords(table).toLowerCase();
    return mark ? wording.text("trail.marksOn", { part: name }) : name;
  };
  const withMessage = (finding: Finding): Finding & { message: string } => {
    const { type, part } = finding.values;
    const message = wording.text(`findings.${finding.code}`, {
      ...finding.values,
      seq: String(finding.entry ?? "–"),
      ...(typeof type === "string" && { action: actionName(type, wording) }),
      ...(typeof part === "string" && { part: partName(part) }),
    });
    return { ...finding, message };
  };
  return {
    ...report,
    faults: report.faults.map(withMessage),
    remarks: report.remarks.map(withMessage),
    checkedAt: checked_at,
    askedBy: asked_by,
  };
}
