import type { MessageValues } from "@/lib/kernel/errors";
import { useWording } from "../data/wording";

/** The screen says what the report says, in the same words. */
export function useReportWords(): (key: string, values?: MessageValues) => string {
  const wording = useWording();
  return (key, values) => wording.text(`recallReport.${key}`, values);
}
