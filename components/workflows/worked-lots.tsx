import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import type { Operation } from "@/lib/features/operations/replica";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { Card, Section } from "../ui/page";
import { waitingLots } from "./station-work";

/** The lots that a run works on without consuming them. */
export function WorkedLots({
  operation,
  lots,
  onAdd,
  onRemove,
}: {
  operation: Operation;
  lots: { id: string; name: string }[];
  onAdd(lot: Lot): void;
  onRemove(id: string): void;
}): ReactNode {
  const t = useTranslations("workflows");
  const none = useTranslations("ui")("choose");
  const waiting = (useView((view) => waitingLots(view, [operation]), [operation.code]) ?? [])
    .map(({ lot }) => lot)
    .filter(({ id, status }) => status !== "hold" && !lots.some((lot) => lot.id === id));
  return (
    <Section title={t("station.workedOn")}>
      <Card className="flex flex-col gap-2 p-3">
        {lots.length === 0 && <p className="text-muted">{t("station.scanWorked")}</p>}
        {lots.map(({ id, name }) => (
          <div key={id} className="flex items-center gap-2">
            <p className="flex-1 text-lg font-semibold wrap-anywhere">{name}</p>
            <Button
              variant="quiet"
              icon={X}
              aria-label={t("remove", { name })}
              onClick={() => onRemove(id)}
            />
          </div>
        ))}
        {waiting.length > 0 && (
          <SelectField
            label={t("station.addWaiting")}
            none={none}
            choices={waiting.map(({ id, name }) => ({ value: id, label: name }))}
            value=""
            onChange={(id) => waiting.filter((lot) => lot.id === id).forEach(onAdd)}
          />
        )}
      </Card>
    </Section>
  );
}
