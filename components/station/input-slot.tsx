import { ArrowLeftRight, ListPlus, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import { misfit } from "@/lib/features/operations/fit";
import { isStandIn } from "@/lib/features/runs/unchecked";
import { compare, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import type { Unit } from "@/lib/kernel/units";
import { useView } from "../data/tablet";
import { TankDraw, type TankLine } from "../storage/tank-draw";
import { Button } from "../ui/button";
import { FieldError } from "../ui/field";
import { useFormat } from "../ui/format";
import { PendingBadge } from "../ui/lot-status";
import { ClosedLine, EditedBadge, UncheckedBadge } from "./line-marks";
import { QuantityButton } from "./quantity-button";
import { availableIn, type StationSlot } from "./run-context";
import { inputKey, type InputLine } from "./run-draft";
import { stillWanted, type Gap, type InputEntry, type RunSheet } from "./run-sheet";
import { SlotCard } from "./slot-card";

export function InputSlot({
  slot,
  sheet,
  gap,
  units,
  onChoose,
  onDraw,
  onSwitch,
  onChange,
}: {
  slot: StationSlot;
  sheet: RunSheet;
  gap: Gap | undefined;
  units: readonly Unit[];
  onChoose(): void;
  onDraw(lines: TankLine[]): void;
  onSwitch(): void;
  onChange(line: InputLine, fields: Partial<InputLine>): void;
}): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const lines = sheet.inputs.filter((line) => line.slot === slot.name);
  const kept = lines.filter(({ removed }) => !removed);
  const isInUse = kept.some(({ closed }) => !closed);
  const isFilled = kept.length > 0 && kept.every(({ quantity }) => quantity !== null);
  const wanted = stillWanted(sheet, slot);
  const serials = sheet.outputs.flatMap(({ serials = [] }) => serials);
  const actions = (
    <>
      <Button
        variant={isInUse ? "quiet" : "secondary"}
        icon={isInUse ? Plus : ListPlus}
        onClick={onChoose}
      >
        {t(isInUse ? "addLot" : "chooseLot")}
      </Button>
      {isInUse && isFilled && (
        <Button variant="quiet" icon={ArrowLeftRight} onClick={onSwitch}>
          {t("switchLot")}
        </Button>
      )}
    </>
  );

  return (
    <SlotCard slot={slot} isFilled={isFilled} gap={gap} action={actions}>
      {lines.map((line) =>
        line.closed ? (
          <ClosedLine key={inputKey(line)} {...line} name={line.lot.name} unit={slot.unit} />
        ) : (
          <Line
            key={inputKey(line)}
            {...{ slot, line, units }}
            serial={serials.find(({ id }) => id === line.into)?.name}
            onChange={(fields) => onChange(line, fields)}
          />
        ),
      )}
      <TankDraw
        material={(lot) => !misfit(lot, slot)}
        unit={slot.unit}
        location={slot.location}
        usual={wanted}
        taken={sheet.inputs.map(({ lot, quantity, saved, removed }) => ({
          lotId: lot.id,
          quantity: removed ? "0" : subtract(quantity ?? "0", saved?.quantity ?? "0"),
        }))}
        onDraw={onDraw}
      />
      {isFilled && wanted && (
        <p className="pl-9 text-sm font-medium text-warn">
          {t(slot.source === "manual" ? "belowUsual" : "stillNeeded", {
            amount: format.quantity(wanted, slot.unit),
          })}
        </p>
      )}
    </SlotCard>
  );
}

function Line({
  slot,
  line,
  serial,
  units,
  onChange,
}: {
  slot: StationSlot;
  line: InputEntry;
  /** The name of the serial that it goes into. */
  serial: string | undefined;
  units: readonly Unit[];
  onChange(fields: Partial<InputLine>): void;
}): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const { id, name } = line.lot;
  const lot = useView(async (view) => (await view.get(lotTable, id)) ?? null, [id]);
  // What the run has posted has already left the lot.
  const available = sum([lot ? availableIn(lot, slot, units) : "0", line.saved?.quantity ?? "0"]);
  const amount = format.quantity(available, slot.unit);
  const isOpenEnded = line.unchecked && !lot;
  const check = (quantity: Quantity): string | undefined =>
    !isOpenEnded && compare(quantity, available) > 0 ? t("tooMuch", { name, amount }) : undefined;
  const problem =
    lot !== undefined && line.quantity !== null && !line.removed && check(line.quantity);

  return (
    <>
      <div className="flex items-center gap-2 rounded-lg bg-page py-1.5 pr-1 pl-3">
        <div className="min-w-0 flex-1 leading-tight">
          <p className="text-lg leading-tight font-semibold wrap-anywhere">{name}</p>
          <p className="flex flex-wrap items-center gap-x-2 text-sm text-muted">
            {serial && <span className="font-semibold">{t("goesInto", { serial })}</span>}
            {lot && t("inStock", { amount: format.quantity(lot.quantity, lot.unit) })}
            {lot?.pending && <PendingBadge />}
            {isStandIn(id) && <UncheckedBadge />}
            {line.isEdited && <EditedBadge />}
          </p>
        </div>
        {line.removed ? (
          <p className="px-3 font-medium">{t("takenOut")}</p>
        ) : (
          <>
            <QuantityButton
              title={name}
              description={slot.materialName}
              unit={slot.unit}
              initial={line.quantity}
              all={isOpenEnded ? undefined : available}
              check={check}
              onDone={(quantity) => onChange({ quantity, follows: false })}
            />
            <Button
              variant="quiet"
              icon={X}
              aria-label={t("remove", { name })}
              onClick={() => onChange({ removed: true })}
            />
          </>
        )}
      </div>
      {problem && <FieldError>{problem}</FieldError>}
    </>
  );
}
