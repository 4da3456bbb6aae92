import { Recycle, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { holderOf, reworkProblem } from "@/lib/features/runs/predict-rework";
import type { RunRow } from "@/lib/features/runs/replica";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { FieldError } from "../ui/field";
import type { StationSlot } from "./run-context";
import type { OutputLine } from "./run-draft";
import { continuing, type OutputEntry, type RunSheet } from "./run-sheet";

interface Rework {
  isTaken: boolean;
  /** Says that the name is taken, and offers rework or takes it back. */
  control: ReactNode;
}

export function useRework(
  run: RunRow,
  sheet: RunSheet,
  slot: StationSlot,
  line: OutputEntry,
  onChange: (fields: Partial<OutputLine>) => void,
): Rework {
  const t = useTranslations();
  const name = line.name.trim();
  const holder = useView((view) => holderOf(view, run, name), [name, run.uses.length]);

  if (line.rework) {
    const makeNewLot = (): void =>
      onChange({ id: crypto.randomUUID(), name: "", rework: false, isTyped: false, namedFor: "" });
    const control = (
      <div className="flex items-center gap-2 pl-3">
        <Recycle aria-hidden className="size-5 shrink-0" />
        <p className="flex-1">{t("station.rework.adds")}</p>
        {!line.saved && (
          <Button variant="quiet" icon={X} onClick={makeNewLot}>
            {t("station.rework.stop")}
          </Button>
        )}
      </div>
    );
    return { isTaken: false, control };
  }

  if (!holder || holder.id === line.id || line.saved || line.namedFor === continuing(name)) {
    return { isTaken: false, control: null };
  }
  const isOffered =
    !line.serials &&
    sheet.outputs.every(({ id }) => id !== holder.id) &&
    !reworkProblem(holder, line.material ?? slot.material, slot.kind === "scrap");
  const addToHolder = (): void =>
    onChange({ id: holder.id, name: holder.name, rework: true, isTyped: true });
  const control = (
    <>
      <FieldError>{t("errors.lot.name-taken", { name })}</FieldError>
      {isOffered && (
        <Button icon={Recycle} className="wrap-anywhere" onClick={addToHolder}>
          {t("station.rework.offer", { name: holder.name })}
        </Button>
      )}
    </>
  );
  return { isTaken: true, control };
}
