import type { Wording } from "@/lib/kernel/messages";
import type { SignatureRequest } from "../signatures/schemas";
import { cellTextIn, marked } from "./cells";
import type { Row, Section } from "./schemas";

const widths = { signed: 20, signer: 20, meaning: 13, decision: 12, time: 27, comment: 20 };
const counting: SignatureRequest["state"][] = ["approved", "pending", "rejected"];

export function commandName(wording: Wording, type: string): string {
  return wording.has(`commandNames.${type}`) ? wording.text(`commandNames.${type}`) : type;
}

/** What a request asks people to sign. */
export function signedThing(wording: Wording, { type, runName }: SignatureRequest): string {
  const action = type && commandName(wording, type);
  return [runName, action].filter(Boolean).join(": ") || wording.text("reports.signatures.run");
}

/** Each signature as it was at signing, with its time in the signer's own zone. */
export function signatureSection(requests: readonly SignatureRequest[], wording: Wording): Section {
  const t = (key: string): string => wording.text(`reports.signatures.${key}`);
  const rowsOf = (request: SignatureRequest): Row[] =>
    request.slots.flatMap(({ meaning, signature }): Row[] => {
      const what = signedThing(wording, request);
      if (!signature)
        return request.state === "pending" ? [[what, marked(t("missing")), meaning]] : [];
      const { name, login, role, decision, time, timeZone, comment } = signature;
      const clock = cellTextIn(timeZone)(time, "time");
      const when = timeZone === "UTC" ? clock : `${clock}\n${timeZone}`;
      const remark = counting.includes(request.state)
        ? comment
        : marked(`${t("lapsed")}\n${comment ?? ""}`.trim());
      return [[what, `${name}\n${login}, ${role}`, signature.meaning, t(decision), when, remark]];
    });
  const columns = Object.entries(widths).map(([name, width]) => ({ heading: t(name), width }));
  return { title: t("title"), table: { columns, rows: requests.flatMap(rowsOf) } };
}
