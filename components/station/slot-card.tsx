import clsx from "clsx";
import { Circle, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { FieldError } from "../ui/field";
import { Card } from "../ui/page";
import type { StationSlot } from "./run-context";
import type { Gap } from "./run-sheet";

export function SlotCard({
  slot,
  isFilled,
  gap,
  action,
  children,
}: {
  slot: StationSlot;
  isFilled: boolean;
  /** Set once the operator has tried to end the run. */
  gap: Gap | undefined;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("station");
  const Icon = isFilled ? CircleCheck : Circle;
  const notes = [
    slot.step,
    slot.materialName,
    slot.finalStatus === "hold" && t("endsHeld"),
    slot.kind === "scrap" && t("scrap"),
    slot.optional && t("optional"),
  ];
  return (
    <Card
      role="group"
      aria-label={slot.name}
      className={clsx("flex flex-col gap-2 p-3", gap && "border-bad")}
    >
      <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1">
        <Icon className={clsx("size-6 shrink-0", isFilled ? "text-good" : "text-edge")} />
        <div className="min-w-0 flex-1 basis-24 leading-tight">
          <h3 className="text-lg leading-tight font-semibold">{slot.name}</h3>
          <p className="text-sm text-muted">{notes.filter(Boolean).join(" · ")}</p>
        </div>
        {action}
      </div>
      {children}
      {gap && <FieldError>{t(`gap.${gap}`)}</FieldError>}
    </Card>
  );
}
