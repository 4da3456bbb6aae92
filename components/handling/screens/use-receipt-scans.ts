import { useState } from "react";
import { useTranslations } from "use-intl";
import { needsChoice, type Decoded } from "@/lib/features/barcodes/decoding/decode";
import type { Meaning } from "@/lib/features/barcodes/decoding/meaning";
import { toGtin14 } from "@/lib/features/barcodes/gs1/check-digit";
import { decodeIn, itemOf } from "@/lib/features/barcodes/lookup";
import { receiptFrom, withReceipt } from "@/lib/features/barcodes/receipt";
import { equipmentNamed } from "@/lib/features/equipment/replica";
import { view } from "../../data/tablet";
import { useWording } from "../../data/wording";
import { admit } from "../../scanning/scan-intake";
import type { Job } from "../use-job";

export interface ReceiptScans {
  takeCode(code: string): Promise<void>;
  /** A label's text that was typed into a field does what scanning it would. */
  takeTyped(field: string, text: string): Promise<void>;
  choice: Meaning[] | undefined;
  fill(meaning: Meaning): Promise<void>;
  closeChoice(): void;
}

/** Whether a scan is a supplier's label, and not just the text that a field is waiting for. */
async function isLabel({ text, meanings, error }: Decoded): Promise<boolean> {
  const [first] = meanings;
  if (!first) return error !== undefined && !error.code.endsWith("left-over");
  if ((await itemOf(view, first)).material) return true;
  // One in ten numbers of the right length passes as a GTIN, and a pattern may match any text.
  if (first.fields) return !toGtin14(text);
  return Boolean(first.expires ?? first.amounts ?? (first.lot && first.lot !== text));
}

/** Fills the receiving form from a supplier's label. Other scans are the lot's name or location. */
export function useReceiptScans(job: Job): ReceiptScans {
  const t = useTranslations("scanning.receive");
  const wording = useWording();
  const [choice, setChoice] = useState<Meaning[]>();
  const bad = (text: string): void => job.tell({ tone: "bad", text });

  async function fill(meaning: Meaning): Promise<void> {
    setChoice(undefined);
    const receipt = await receiptFrom(view, meaning, job.value("material"));
    if (!Object.values(receipt).some(Boolean)) return bad(t("nothing"));
    job.update((draft) => ({ ...draft, fields: withReceipt(draft.fields, receipt) }));
    if (receipt.unknownItem) return bad(t("unknownItem", { item: receipt.unknownItem }));
    job.tell({ tone: "good", text: t(job.value("name") ? "filled" : "filledNeedsName") });
  }

  async function takeLabel(decoded: Decoded): Promise<void> {
    const { meanings, error, text } = decoded;
    if (needsChoice(decoded)) {
      job.tell({ tone: "bad", text: t("confirm") });
      setChoice(meanings);
    } else if (meanings[0]) await fill(meanings[0]);
    else bad(error ? wording.text(`errors.${error.code}`, error.values) : t("noMatch", { text }));
  }

  async function takeCode(code: string): Promise<void> {
    const focused = document.activeElement;
    const field = focused instanceof HTMLInputElement ? focused.name : "";
    setChoice(undefined);
    const decoded = await decodeIn(view, code);
    const { meanings, error, results } = decoded;
    if (await equipmentNamed(view, code.trim())) return job.takeCode(code);
    if (field && !(await isLabel(decoded))) {
      (focused as HTMLInputElement).blur();
      job.set(field, code.trim());
      return job.tell({ tone: "good", text: t("entered", { text: code.trim() }) });
    }
    const isPlain = meanings.length === 0 && !error && results.length === 0;
    return isPlain ? job.takeCode(code) : takeLabel(decoded);
  }

  async function takeTyped(field: string, text: string): Promise<void> {
    const decoded = await decodeIn(view, text);
    if (!(await isLabel(decoded))) return;
    admit(text);
    if (decoded.meanings.length > 0) job.set(field, undefined);
    await takeLabel(decoded);
  }

  return { takeCode, takeTyped, choice, fill, closeChoice: () => setChoice(undefined) };
}
