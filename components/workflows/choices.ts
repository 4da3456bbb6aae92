import { equipmentTable } from "@/lib/features/equipment/replica";
import { materialTable } from "@/lib/features/materials/replica";
import { offeredOperations } from "@/lib/features/revisions/hiding/replica";
import { orderTable } from "@/lib/features/orders/replica";
import { workflowTable, type Workflow } from "@/lib/features/workflows/replica";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import type { Choice } from "../ui/field";

export interface Choices {
  materials: (Choice & { unit: string | null })[];
  operations: Choice[];
  equipment: Choice[];
  orders: Choice[];
  workflows: (Choice & Workflow)[];
}

const nothing: Choices = {
  materials: [],
  operations: [],
  equipment: [],
  orders: [],
  workflows: [],
};

function sorted<Item extends Choice>(items: Item[]): Item[] {
  return items.toSorted((a, b) => a.label.localeCompare(b.label));
}

async function read(view: View): Promise<Choices> {
  const named = <Row extends { code: string; name: string }>(rows: Row[]): (Choice & Row)[] =>
    sorted(rows.map((row) => ({ ...row, value: row.code, label: row.name })));
  const equipment = (await view.all(equipmentTable)).filter(({ disabled }) => !disabled);
  return {
    materials: named(
      (await view.all(materialTable)).filter(({ unit, disabled }) => unit !== null && !disabled),
    ),
    operations: named(await offeredOperations(view)),
    workflows: named((await view.all(workflowTable)).filter(({ isCurrent }) => isCurrent)),
    equipment: sorted(equipment.map(({ id, path }) => ({ value: id, label: path }))),
    orders: sorted(plainChoices((await view.all(orderTable)).map(({ code }) => code))),
  };
}

export function useChoices(): Choices {
  return useView(read, []) ?? nothing;
}

export function plainChoices(values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: value }));
}

export function labelOf(choices: readonly Choice[], value: string | null): string {
  return choices.find((choice) => choice.value === value)?.label ?? value ?? "–";
}
