import { useTranslations } from "use-intl";
import { nameInScan } from "@/lib/features/barcodes/lookup";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { standInId, takesUnknownLots } from "@/lib/features/runs/unchecked";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { compare, sum, type Quantity } from "@/lib/kernel/quantity";
import { useIsOnline, view } from "../data/tablet";
import { useWording } from "../data/wording";
import { entriesForCode } from "../handling/find-lots";
import type { Feedback } from "../scanning/scan-bar";
import { useIsInOrderedTank } from "../storage/tank-draw";
import { availableIn, whyNot, type RunContext, type StationSlot } from "./run-context";
import { isSameLot, type EditDraft, type InputLine, type Named, type RunDraft } from "./run-draft";
import { sheetOf, stillWanted } from "./run-sheet";

/** A code that the tablet does not know while it is out of contact, and where it may go. */
export interface UnknownLot {
  name: string;
  slots: StationSlot[];
}

export interface LotEntry {
  /** Whether the slot's picker offers the lot. */
  fits(lot: Lot, slot: StationSlot): boolean;
  /** Puts a lot in the given slot or else where it fits best, with the usual quantity. */
  add(lot: Lot, slot?: StationSlot): Promise<void>;
  /** Resolves to the lots to choose between, if the code fits several. */
  addByCode(code: string, slot?: StationSlot): Promise<{ lots?: Lot[]; unknown?: UnknownLot }>;
  addUnchecked(name: string, slot: StationSlot): void;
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
  const isOnline = useIsOnline();
  const into = serial?.id ?? null;
  const isRunning = ({ step }: StationSlot): number =>
    Number(run.steps.some(({ name, endedAt }) => name === step && !endedAt));
  const inputs = slots
    .filter(({ role }) => role === "input")
    .toSorted((a, b) => isRunning(b) - isRunning(a));
  const refuse = (why: Refusal): void => tell({ tone: "bad", text: wording.refusal(why).message });
  const openLine = (current: RunDraft, slot: StationSlot, lot?: Named): InputLine | undefined =>
    current.inputs.find(
      (line) =>
        line.slot === slot.name &&
        line.into === into &&
        !line.closed &&
        !line.removed &&
        (!lot || isSameLot(line.lot, lot)),
    );

  function withLine(
    current: RunDraft,
    slot: StationSlot,
    { id, name }: Named,
    amount: Pick<InputLine, "quantity" | "follows" | "unchecked">,
  ): RunDraft {
    const isSame = (line: InputLine): boolean =>
      line.slot === slot.name && isSameLot(line.lot, { id, name }) && line.into === into;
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

  async function add(lot: Lot, chosen?: StationSlot): Promise<void> {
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
    const unchecked = (await view.get(lotTable, lot.id)) ? undefined : true;
    const available = availableIn(lot, slot, units);
    place(lot, slot, { available, isWhole: lot.isContainer, unchecked });
  }

  function place(
    lot: Named,
    slot: StationSlot,
    {
      available,
      isWhole,
      unchecked,
    }: { available?: Quantity; isWhole?: boolean; unchecked?: true },
  ): void {
    const { name } = lot;
    if (openLine(draft, slot, lot)) {
      return tell({ tone: "bad", text: t("alreadyIn", { name, slot: serial?.name ?? slot.name }) });
    }

    update((current) => {
      if (openLine(current, slot, lot)) return current;
      const wanted = serial ? "1" : stillWanted(sheetOf(current, run, operation), slot);
      if (available && (isWhole || (wanted && compare(wanted, available) > 0)))
        return withLine(current, slot, lot, { quantity: available, unchecked });
      const follows = !serial && (slot.source === "link" || slot.source === "combine");
      return withLine(current, slot, lot, { quantity: wanted, follows, unchecked });
    });
    // It stays in the run: if the records are wrong, the link is what a recall needs.
    if (available && compare(available, "0") === 0) {
      return tell({
        tone: "bad",
        text: t("addedEmpty", { name, slot: serial?.name ?? slot.name }),
      });
    }
    const text = serial
      ? t("serials.partAdded", { name, serial: serial.name })
      : t("added", { name, slot: slot.name });
    tell({ tone: "good", text });
  }

  const addByCode: LotEntry["addByCode"] = async (code, chosen) => {
    const found = await entriesForCode(code, isOnline);
    const lots = found?.flatMap(({ lot }) => lot ?? []) ?? [];
    const slots = chosen ? [chosen] : inputs;
    const fitting = lots.filter((lot) => slots.some((slot) => !whyNot(lot, slot)));
    if (fitting.length > 1) return { lots: fitting };
    const lot = fitting[0] ?? lots[0];
    if (lot) await add(lot, chosen);
    else refuse(refusal("lot.not-here", { name: code }));
    const isOffered = !found && slots.length > 0 && takesUnknownLots(operation);
    const name = isOffered && (await nameInScan(view, code));
    return name ? { unknown: { name, slots } } : {};
  };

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
    addUnchecked: (name, slot) => place({ id: standInId(name), name }, slot, { unchecked: true }),
    addDrawn,
  };
}
