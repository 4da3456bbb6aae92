import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotNamed } from "@/lib/features/lots/predict";
import { limits } from "@/lib/kernel/limits";
import type { Quantity } from "@/lib/kernel/quantity";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { controlClass, FieldError } from "../ui/field";
import { useFormat } from "../ui/format";
import { QuantityButton } from "./quantity-button";
import type { StationSlot } from "./run-context";
import type { Gap, OutputLine } from "./run-draft";
import { SlotCard } from "./slot-card";

export function OutputSlot({
  slot,
  line,
  quantity,
  gap,
  onChange,
}: {
  slot: StationSlot;
  line: OutputLine;
  /** As entered, or as the operation sets it. */
  quantity: Quantity | null;
  gap: Gap | undefined;
  onChange(line: OutputLine): void;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const name = line.name.trim();
  const holder = useView((view) => lotNamed(view, name), [name]);
  const isManual = slot.source === "manual";
  const leaveOut = isManual && slot.optional && quantity !== null && (
    <Button
      variant="quiet"
      icon={X}
      aria-label={t("station.remove", { name: slot.name })}
      onClick={() => onChange({ ...line, quantity: null })}
    />
  );

  return (
    <SlotCard
      slot={slot}
      isFilled={quantity !== null && quantity !== "0" && name !== ""}
      gap={gap}
      action={leaveOut}
    >
      <div className="flex items-center gap-2">
        <input
          aria-label={t("station.newLotName", { slot: slot.name })}
          aria-invalid={holder !== undefined}
          placeholder={t("station.lotName")}
          value={line.name}
          maxLength={limits.nameLength}
          autoComplete="off"
          autoCapitalize="characters"
          data-takes-scans
          onFocus={(event) => event.target.select()}
          onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
          onChange={(event) => onChange({ ...line, name: event.target.value })}
          className={`${controlClass} min-w-0 flex-1 text-lg font-semibold`}
        />
        {isManual ? (
          <QuantityButton
            title={slot.name}
            description={slot.materialName}
            unit={slot.unit}
            initial={quantity}
            onDone={(entered) => onChange({ ...line, quantity: entered })}
          />
        ) : (
          <p className="min-w-28 text-center text-lg font-semibold tabular-nums">
            {format.quantity(quantity, slot.unit)}
          </p>
        )}
      </div>
      {slot.linked.length > 0 && (
        <p className="text-sm text-muted">
          {t("station.follows", { slots: slot.linked.join(" + ") })}
        </p>
      )}
      {holder && <FieldError>{t("errors.lot.name-taken", { name })}</FieldError>}
    </SlotCard>
  );
}
