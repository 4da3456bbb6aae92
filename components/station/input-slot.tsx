import { ListPlus, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import { compare, type Quantity } from "@/lib/kernel/quantity";
import type { Unit } from "@/lib/kernel/units";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { FieldError } from "../ui/field";
import { useFormat } from "../ui/format";
import { PendingBadge } from "../ui/lot-status";
import { QuantityButton } from "./quantity-button";
import { availableIn, type StationSlot } from "./run-context";
import type { Gap, InputLine } from "./run-draft";
import { SlotCard } from "./slot-card";

export function InputSlot({
  slot,
  lines,
  wanted,
  gap,
  units,
  onChoose,
  onChange,
}: {
  slot: StationSlot;
  lines: InputLine[];
  /** What the slot still lacks of its usual total. */
  wanted: Quantity | null;
  gap: Gap | undefined;
  units: readonly Unit[];
  onChoose(): void;
  /** With no new line, the old one is removed. */
  onChange(old: InputLine, next?: InputLine): void;
}): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const isEmpty = lines.length === 0;
  const choose = (
    <Button
      variant={isEmpty ? "secondary" : "quiet"}
      icon={isEmpty ? ListPlus : Plus}
      onClick={onChoose}
    >
      {t(isEmpty ? "chooseLot" : "addLot")}
    </Button>
  );
  const isFilled = !isEmpty && lines.every(({ quantity }) => quantity !== null);

  return (
    <SlotCard slot={slot} isFilled={isFilled} gap={gap} action={choose}>
      {lines.map((line) => (
        <Line
          key={line.lot.id}
          {...{ slot, line, units }}
          onChange={(next) => onChange(line, next)}
        />
      ))}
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
  units,
  onChange,
}: {
  slot: StationSlot;
  line: InputLine;
  units: readonly Unit[];
  onChange(next?: InputLine): void;
}): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const { id, name } = line.lot;
  const lot = useView(async (view) => (await view.get(lotTable, id)) ?? null, [id]);
  const available = lot ? availableIn(lot, slot, units) : "0";
  const amount = format.quantity(available, slot.unit);
  const check = (quantity: Quantity): string | undefined =>
    compare(quantity, available) > 0 ? t("tooMuch", { name, amount }) : undefined;
  const problem = lot !== undefined && line.quantity !== null && check(line.quantity);

  return (
    <>
      <div className="flex items-center gap-2 rounded-lg bg-page py-1.5 pr-1 pl-3">
        <div className="min-w-0 flex-1 leading-tight">
          <p className="text-lg leading-tight font-semibold wrap-anywhere">{name}</p>
          <p className="flex flex-wrap items-center gap-x-2 text-sm text-muted">
            {lot && t("inStock", { amount: format.quantity(lot.quantity, lot.unit) })}
            {lot?.pending && <PendingBadge />}
          </p>
        </div>
        <QuantityButton
          title={name}
          description={slot.materialName}
          unit={slot.unit}
          initial={line.quantity}
          all={available}
          check={check}
          onDone={(quantity) => onChange({ ...line, quantity })}
        />
        <Button
          variant="quiet"
          icon={X}
          aria-label={t("remove", { name })}
          onClick={() => onChange()}
        />
      </div>
      {problem && <FieldError>{problem}</FieldError>}
    </>
  );
}
