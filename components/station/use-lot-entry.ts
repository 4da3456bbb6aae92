import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { compare } from "@/lib/kernel/quantity";
import { view } from "../data/tablet";
import { useWording } from "../data/wording";
import { lotsForCode } from "../scanning/lots-for-code";
import type { Feedback } from "../scanning/scan-bar";
import { availableIn, whyNot, type RunContext, type StationSlot } from "./run-context";
import { stillWanted, type RunDraft } from "./run-draft";

export interface LotEntry {
  /** Puts a lot in the given slot or else where it fits best, with the usual quantity. */
  add(lot: Lot, slot?: StationSlot): void;
  /** Resolves to the lots to choose between, if the code fits several. */
  addByCode(code: string, slot?: StationSlot): Promise<Lot[] | undefined>;
}

export function useLotEntry(
  { operation, slots, units }: RunContext,
  draft: RunDraft,
  update: (change: (draft: RunDraft) => RunDraft) => void,
  tell: (feedback: Feedback) => void,
): LotEntry {
  const t = useTranslations("station");
  const wording = useWording();
  const inputs = slots.filter(({ role }) => role === "input");
  const refuse = (why: Refusal): void => tell({ tone: "bad", text: wording.refusal(why).message });
  const has = (current: RunDraft, slot: StationSlot, lot?: Lot): boolean =>
    current.inputs.some((line) => line.slot === slot.name && (!lot || line.lot.id === lot.id));

  function add(lot: Lot, chosen?: StationSlot): void {
    const { id, name } = lot;
    const candidates = chosen
      ? [chosen]
      : inputs.filter(({ material }) => material === lot.material);
    const fitting = candidates.filter((slot) => !whyNot(lot, slot));
    const slot = fitting.find((each) => !has(draft, each)) ?? fitting[0];
    if (!slot) {
      const why = candidates[0] && whyNot(lot, candidates[0]);
      if (why) return refuse(why);
      return tell({ tone: "bad", text: t("notUsed", { name, material: lot.material ?? "" }) });
    }
    if (has(draft, slot, lot))
      return tell({ tone: "bad", text: t("alreadyIn", { name, slot: slot.name }) });

    update((current) => {
      if (has(current, slot, lot)) return current;
      const wanted = stillWanted(current, operation, slot);
      const available = availableIn(lot, slot, units);
      const quantity = wanted && compare(wanted, available) > 0 ? available : wanted;
      return {
        ...current,
        inputs: [...current.inputs, { slot: slot.name, lot: { id, name }, quantity }],
      };
    });
    tell({ tone: "good", text: t("added", { name, slot: slot.name }) });
  }

  async function addByCode(code: string, chosen?: StationSlot): Promise<Lot[] | undefined> {
    const lots = await lotsForCode(view, code);
    const fitting = lots.filter((lot) =>
      (chosen ? [chosen] : inputs).some((slot) => !whyNot(lot, slot)),
    );
    if (fitting.length > 1) return fitting;
    const lot = fitting[0] ?? lots[0];
    if (lot) add(lot, chosen);
    else refuse(refusal("lot.not-here", { name: code }));
    return undefined;
  }

  return { add, addByCode };
}
