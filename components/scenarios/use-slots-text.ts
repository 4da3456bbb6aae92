import { useTranslations } from "use-intl";
import type { SigningSetUp, Slot } from "@/lib/features/signatures/scenario";
import { useSignerText } from "../signing/signer-text";

/** A list of slots in one line, in the order of signing. */
export function useSlotsText({ people }: SigningSetUp): (slots: readonly Slot[]) => string {
  const t = useTranslations("scenarios");
  const signerText = useSignerText();
  return (slots) =>
    slots
      .toSorted((a, b) => a.rank - b.rank)
      .map((slot, index, sorted) => {
        const userName = people.find(({ login }) => login === slot.user)?.name;
        const before = sorted[index - 1];
        const joint = before && (before.rank < slot.rank ? " → " : " + ");
        const signer = signerText({ ...slot, userName });
        return `${joint ?? ""}${t("slotText", { meaning: slot.meaning, signer })}`;
      })
      .join("");
}
