import type { MessageValues } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";

/** The message `batchReport.<key>`. */
export type Words = (key: string, values?: MessageValues) => string;

export function batchWords(wording: Wording): Words {
  return (key, values) => wording.text(`batchReport.${key}`, values);
}
