import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { membersOfClass } from "@/lib/features/classes/replica";
import { equipmentTable } from "@/lib/features/equipment/replica";
import type { Operation } from "@/lib/features/operations/replica";
import { crewSlots, type CrewSlot } from "@/lib/features/runs/predict-crew";
import { personTable } from "@/lib/features/runs/replica";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { SelectField, type Choice } from "../ui/field";
import { Card, Section } from "../ui/page";
import type { Gap, RunSheet } from "./run-sheet";

async function choicesFor(view: View, slot: CrewSlot): Promise<Choice[]> {
  const all =
    slot.kind === "person"
      ? (await view.all(personTable)).map(({ id, login, name }) => ({
          id,
          value: login,
          label: name,
        }))
      : (await view.all(equipmentTable))
          .filter(({ disabled }) => !disabled)
          .map(({ id, name }) => ({ id, value: id, label: name }));
  const members = slot.class && (await membersOfClass(view, slot.kind, slot.class));
  return all
    .filter(({ id, value }) => (members ? members.has(id) : value === (slot.member ?? value)))
    .toSorted((a, b) => a.label.localeCompare(b.label));
}

export function RunCrew({
  operation,
  crew,
  gaps,
  onChange,
}: {
  operation: Operation;
  crew: RunSheet["crew"];
  gaps: Map<string, Gap>;
  onChange(slot: string, member: string | null): void;
}): ReactNode {
  const t = useTranslations("station");
  const slots = useView(
    async (view) => {
      const offered = [];
      for (const slot of crewSlots(operation))
        offered.push({ ...slot, choices: await choicesFor(view, slot) });
      return offered;
    },
    [operation.code, operation.version],
  );
  if (!slots?.length) return null;

  return (
    <Section title={t("crew")}>
      <Card className="grid gap-3 p-3 md:grid-cols-2">
        {slots.map(({ name, optional, member, choices }) => (
          <SelectField
            key={name}
            label={t("crewSlot", { slot: name, optional: String(optional) })}
            none={member ? undefined : t("choose")}
            value={crew[name] ?? ""}
            choices={choices}
            error={gaps.has(name) ? t("gap.crew") : undefined}
            onChange={(value) => onChange(name, value || null)}
          />
        ))}
      </Card>
    </Section>
  );
}
