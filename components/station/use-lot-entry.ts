import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { compare, sum, type Quantity } from "@/lib/kernel/quantity";
import { view } from "../data/tablet";
import { useWording } from "../data/wording";
import { lotsForCode } from "../scanning/lots-for-code";
import type { Feedback } from "../scanning/scan-bar";
import { useIsInOrderedTank } from "../storage/tank-draw";
import { availableIn, whyNot, type RunContext, type StationSlot } from "./run-context";
import type { EditDraft, InputLine, Named, RunDraft } from "./run-draft";
import { sheetOf, stillWanted } from "./run-sheet";

export interface LotEntry {
  /** Whether the slot's picker offers the lot. */
  fits(lot: Lot, slot: StationSlot): boolean;
  /** Puts a lot in the given slot or else where it fits best, with the usual quantity. */
  add(lot: Lot, slot?: StationSlot): void;
  /** Resolves to the lots to choose between, if the code fits several. */
  addByCode(code: string, slot?: StationSlot): Promise<Lot[] | undefined>;
  /** Adds what a tank gave to the slot. */
  addDrawn(lines: { lot: Lot; quantity: Quantity }[], slot: StationSlot): void;
}

/** With `serial`, each lot is a part that goes into that serial alone. */
export function useLotEntry(
  { run, operation, slots, units }: RunContext,
  draft: RunDraft,
  update: EditDraft,
  tell: (feedback: Feedback) => void,
  serial: Named | undefined,
): LotEntry {
  const t = useTranslations("station");
  const wording = useWording();
  const isInOrderedTank = useIsInOrderedTank();
  const into = serial?.id ?? null;
  const isRunning = ({ step }: StationSlot): number =>
    Number(run.steps.some(({ name, endedAt }) => name === step && !endedAt));
  const inputs = slots
    .filter(({ role }) => role === "input")
    .toSorted((a, b) => isRunning(b) - isRunning(a));
  const refuse = (why: Refusal): void => tell({ tone: "bad", text: wording.refusal(why).message });
  const openLine = (current: RunDraft, slot: StationSlot, lot?: Lot): InputLine | undefined =>
    current.inputs.find(
      (line) =>
        line.slot === slot.name &&
        line.into === into &&
        !line.closed &&
        !line.removed &&
        (!lot || line.lot.id === lot.id),
    );

  function withLine(
    current: RunDraft,
    slot: StationSlot,
    { id, name }: Lot,
    amount: Pick<InputLine, "quantity" | "follows">,
  ): RunDraft {
    const isSame = (line: InputLine): boolean =>
      line.slot === slot.name && line.lot.id === id && line.into === into;
    const use = current.inputs.filter((line) => isSame(line) && line.closed).length + 1;
    // Lines that followed the slot's total keep their amount, and the new one takes the rest.
    const { inputs: entries } = sheetOf(current, run, operation);
    const others = current.inputs
      .map((line, index) =>
        line.slot === slot.name
          ? { ...line, quantity: entries[index]?.quantity ?? null, follows: false }
          : line,
      )
      .filter((line) => !isSame(line) || line.closed);
    return {
      ...current,
      inputs: [...others, { slot: slot.name, lot: { id, name }, use, into, ...amount }],
    };
  }

  function add(lot: Lot, chosen?: StationSlot): void {
    const { name, material } = lot;
    const candidates = chosen
      ? [chosen]
      : inputs.filter(({ materials }) => materials.includes(material ?? ""));
    const fitting = candidates.filter((slot) => !whyNot(lot, slot));
    const slot = fitting.find((each) => !openLine(draft, each)) ?? fitting[0];
    if (!slot) {
      const why = candidates[0] && whyNot(lot, candidates[0]);
      if (why) return refuse(why);
      return tell({ tone: "bad", text: t("notUsed", { name, material: material ?? "" }) });
    }
    if (isInOrderedTank(lot)) return tell({ tone: "bad", text: t("inTank", { name }) });
    if (openLine(draft, slot, lot)) {
      return tell({ tone: "bad", text: t("alreadyIn", { name, slot: serial?.name ?? slot.name }) });
    }

    update((current) => {
      if (openLine(current, slot, lot)) return current;
      const available = availableIn(lot, slot, units);
      if (lot.isContainer) return withLine(current, slot, lot, { quantity: available });
      const wanted = serial ? "1" : stillWanted(sheetOf(current, run, operation), slot);
      if (wanted && compare(wanted, available) > 0)
        return withLine(current, slot, lot, { quantity: available });
      const follows = !serial && (slot.source === "link" || slot.source === "combine");
      return withLine(current, slot, lot, { quantity: wanted, follows });
    });
    const text = serial
      ? t("serials.partAdded", { name, serial: serial.name })
      : t("added", { name, slot: slot.name });
    tell({ tone: "good", text });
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

  const addDrawn: LotEntry["addDrawn"] = (lines, slot) =>
    update((start) =>
      lines.reduce((current, { lot, quantity }) => {
        const before = openLine(current, slot, lot)?.quantity ?? "0";
        return withLine(current, slot, lot, { quantity: sum([before, quantity]) });
      }, start),
    );

  return {
    fits: (lot, slot) => !whyNot(lot, slot) && !isInOrderedTank(lot),
    add,
    addByCode,
    addDrawn,
  };
}
