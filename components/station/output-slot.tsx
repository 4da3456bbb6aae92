import { ArrowLeftRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { materialTable } from "@/lib/features/materials/replica";
import { sharesOf } from "@/lib/features/operations/quantities";
import type { RunRow } from "@/lib/features/runs/replica";
import { isZero } from "@/lib/kernel/quantity";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { useFormat } from "../ui/format";
import { ClosedLine, EditedBadge, TimeSpan } from "./line-marks";
import { NameInput } from "./name-input";
import { QuantityButton } from "./quantity-button";
import { useRework } from "./rework";
import type { StationSlot } from "./run-context";
import type { OutputLine } from "./run-draft";
import { type Gap, type OutputEntry, type RunSheet } from "./run-sheet";
import { SlotCard } from "./slot-card";

export function OutputSlot({
  run,
  slot,
  slots,
  sheet,
  gap,
  onSwitch,
  onChange,
  serialsOf,
}: {
  run: RunRow;
  slot: StationSlot;
  slots: StationSlot[];
  sheet: RunSheet;
  gap: Gap | undefined;
  onSwitch(): void;
  onChange(line: OutputLine, fields: Partial<OutputLine>): void;
  serialsOf(line: OutputEntry): ReactNode;
}): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const lines = sheet.outputs.filter((line) => line.slot === slot.name);
  const open = lines.findLast(({ closed }) => !closed);
  const hasAmount = !isZero(open?.quantity ?? "0");
  const isEntered = slot.source === "manual" || slot.source === "split";
  const shares = sharesOf(slots, sheet.totalOf).find((each) => each.slots.includes(slot));
  const actions = open && (
    <>
      {open.isEdited && <EditedBadge />}
      {hasAmount && slot.source !== "fixed" && (
        <Button variant="quiet" icon={ArrowLeftRight} onClick={onSwitch}>
          {t("switchLot")}
        </Button>
      )}
      {isEntered && slot.optional && open.quantity !== null && !open.saved && (
        <Button
          variant="quiet"
          icon={X}
          aria-label={t("remove", { name: slot.name })}
          onClick={() => onChange(open, { quantity: null })}
        />
      )}
    </>
  );
  const isFilled = lines.some(
    ({ name, quantity }) => name.trim() !== "" && !isZero(quantity ?? "0"),
  );

  return (
    <SlotCard slot={slot} isFilled={isFilled} gap={gap} action={actions}>
      {lines.map((line) =>
        line.closed ? (
          <ClosedLine key={line.id} {...line} unit={slot.unit} />
        ) : (
          <OpenLine
            key={line.id}
            {...{ run, sheet, slot, line, isEntered }}
            onChange={(fields) => onChange(line, fields)}
          >
            {line.serials && serialsOf(line)}
          </OpenLine>
        ),
      )}
      {slot.linked.length > 0 && (
        <p className="text-sm text-muted">
          {shares
            ? t("shareOf", {
                slot: shares.source.name,
                total: format.quantity(shares.total, slot.unit),
                expected: format.quantity(shares.expected, slot.unit),
              })
            : t("follows", { slots: slot.linked.join(" + ") })}
        </p>
      )}
    </SlotCard>
  );
}

function OpenLine({
  run,
  sheet,
  slot,
  line,
  isEntered,
  onChange,
  children,
}: {
  run: RunRow;
  sheet: RunSheet;
  slot: StationSlot;
  line: OutputEntry;
  /** The operator gives the quantity. */
  isEntered: boolean;
  onChange(fields: Partial<OutputLine>): void;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const name = line.name.trim();
  const { isTaken, control } = useRework(run, sheet, slot, line, onChange);

  return (
    <>
      {!line.saved && <MemberChoices {...{ slot, line, onChange }} />}
      <div className="flex items-center gap-2">
        {line.saved || line.rework ? (
          <p className="min-w-0 flex-1 pl-3 leading-tight">
            <span className="block text-lg font-semibold wrap-anywhere">{name}</span>
            {line.saved && (
              <span className="text-sm text-muted">
                <TimeSpan {...line.saved} />
              </span>
            )}
          </p>
        ) : (
          <NameInput
            aria-label={t("station.newLotName", { slot: slot.name })}
            aria-invalid={isTaken}
            placeholder={t("station.lotName")}
            value={line.name}
            onChange={(typed) => onChange({ name: typed, isTyped: true })}
          />
        )}
        {isEntered ? (
          <QuantityButton
            title={slot.name}
            description={slot.materialName}
            unit={slot.unit}
            initial={line.quantity}
            onDone={(quantity) => onChange({ quantity })}
          />
        ) : (
          <p className="min-w-28 text-center text-lg font-semibold tabular-nums">
            {format.quantity(line.quantity, slot.unit)}
          </p>
        )}
      </div>
      {control}
      {children}
    </>
  );
}

/** The material and the place, where the slot names a class of them. */
function MemberChoices({
  slot,
  line,
  onChange,
}: {
  slot: StationSlot;
  line: OutputLine;
  onChange(fields: Partial<OutputLine>): void;
}): ReactNode {
  const t = useTranslations("station");
  const materials = useView(
    async (view) => (slot.materialClass ? view.all(materialTable) : []),
    [slot.materialClass],
  );
  return (
    <>
      {slot.materialClass && (
        <SelectField
          label={t("material", { slot: slot.name })}
          none={t("choose")}
          value={line.material ?? ""}
          choices={(materials ?? [])
            .filter(({ code, disabled }) => !disabled && slot.materials.includes(code))
            .map(({ code, name }) => ({ value: code, label: name }))}
          onChange={(material) => onChange({ material: material || undefined })}
        />
      )}
      {slot.locationClass && (
        <SelectField
          label={t("place", { slot: slot.name })}
          none={t("choose")}
          value={line.location ?? ""}
          choices={(slot.places ?? [])
            .filter(({ disabled }) => !disabled)
            .map(({ id, path }) => ({ value: id, label: path.replaceAll("/", " › ") }))}
          onChange={(location) => onChange({ location: location || undefined })}
        />
      )}
    </>
  );
}
