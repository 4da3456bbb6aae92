import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Section } from "../ui/page";
import { InputSlot } from "./input-slot";
import { OutputSlot } from "./output-slot";
import type { RunContext, StationSlot } from "./run-context";
import { inputKey, type EditDraft, type InputLine, type Named, type OutputLine } from "./run-draft";
import type { RunSheet } from "./run-sheet";
import { SerialList } from "./serial-list";
import type { LotEntry } from "./use-lot-entry";
import type { RunSaving } from "./use-run-saving";

/** What goes in, beside what comes out. */
export function RunSlots({
  context: { run, slots, units },
  sheet,
  edit,
  entry,
  saving,
  partsFor,
  onParts,
  onChoose,
}: {
  context: RunContext;
  sheet: RunSheet;
  edit: EditDraft;
  entry: LotEntry;
  saving: RunSaving;
  partsFor: string | undefined;
  onParts(serialId: string | undefined): void;
  onChoose(slot: StationSlot): void;
}): ReactNode {
  const t = useTranslations("station");
  if (slots.length === 0) return null;
  const savedIds = new Set(run.uses.map(({ id }) => id));

  const changeInput = (old: InputLine, fields: Partial<InputLine>): void =>
    edit((draft) => ({
      ...draft,
      inputs: draft.inputs.map((line) =>
        inputKey(line) === inputKey(old) ? { ...line, ...fields } : line,
      ),
    }));
  const changeOutput = ({ id }: OutputLine, fields: Partial<OutputLine>): void =>
    edit((draft) => ({
      ...draft,
      outputs: draft.outputs.map((line) => (line.id === id ? { ...line, ...fields } : line)),
    }));
  const changeSerials = ({ id }: OutputLine, change: (serials: Named[]) => Named[]): void =>
    edit((draft) => {
      const outputs = draft.outputs.map((line) =>
        line.id === id ? { ...line, serials: change(line.serials ?? []) } : line,
      );
      // The parts of a serial that is removed go with it.
      const ids = new Set(
        outputs.flatMap((line) => [line, ...(line.serials ?? [])]).map((each) => each.id),
      );
      return {
        ...draft,
        outputs,
        inputs: draft.inputs.filter(({ into }) => !into || ids.has(into)),
      };
    });

  const shared = (slot: StationSlot) => ({
    slot,
    sheet,
    gap: saving.gaps.get(slot.name),
    onSwitch: () => saving.switchLot(slot),
  });

  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <Section title={t("inputs")}>
        {slots
          .filter(({ role }) => role === "input")
          .map((slot) => (
            <InputSlot
              key={slot.name}
              {...shared(slot)}
              units={units}
              onChoose={() => onChoose(slot)}
              onDraw={(lines) => entry.addDrawn(lines, slot)}
              onChange={changeInput}
            />
          ))}
      </Section>
      <Section title={t("outputs")}>
        {slots
          .filter(({ role }) => role === "output")
          .map((slot) => (
            <OutputSlot
              key={slot.name}
              {...shared(slot)}
              run={run}
              slots={slots}
              onChange={changeOutput}
              serialsOf={(line) => (
                <SerialList
                  runId={run.id}
                  inputs={sheet.inputs}
                  {...{ slot, line, savedIds, partsFor, onParts }}
                  onChange={(change) => changeSerials(line, change)}
                />
              )}
            />
          ))}
      </Section>
    </div>
  );
}
