import { createContext, useContext, useMemo, type ReactNode } from "react";
import { classTable, type ClassRow } from "@/lib/features/classes/replica";
import type { Person } from "@/lib/features/classes/schemas";
import { equipmentTable, type EquipmentRow } from "@/lib/features/equipment/replica";
import { materialTable, type MaterialRow } from "@/lib/features/materials/replica";
import {
  operationTable,
  stepTemplateTable,
  type Operation,
  type StepTemplate,
} from "@/lib/features/operations/replica";
import { hiddenOperations } from "@/lib/features/revisions/hiding/replica";
import { unitTable, type UnitRow } from "@/lib/features/units/replica";
import type { View } from "@/lib/sync/replica";
import { ReplicaGate } from "../data/replica-gate";
import { useView } from "../data/tablet";
import { useApi } from "../data/use-api";
import { Loading } from "../ui/page";

/** The master data that set-up forms pick from, hidden records included, each list in order. */
export interface Catalog {
  materials: MaterialRow[];
  units: UnitRow[];
  /** Each comes straight before what is under it. */
  equipment: EquipmentRow[];
  classes: ClassRow[];
  /** Current versions only. */
  operations: (Operation & { disabled: boolean })[];
  /** Every version. */
  templates: StepTemplate[];
  people: Person[];
}

const collator = new Intl.Collator(undefined, { numeric: true });
const byName = (a: { name: string }, b: { name: string }): number =>
  collator.compare(a.name, b.name);

/** Puts each row straight after its parent, and keeps the order among siblings. */
export function inTreeOrder<Row>(
  rows: readonly Row[],
  keyOf: (row: Row) => string,
  parentOf: (row: Row) => string | null,
): Row[] {
  const children = new Map<string | null, Row[]>(rows.map((row) => [parentOf(row), []]));
  for (const row of rows) children.get(parentOf(row))?.push(row);
  const under = (parent: string | null): Row[] =>
    (children.get(parent) ?? []).flatMap((row) => [row, ...under(keyOf(row))]);
  return under(null);
}

async function read(view: View): Promise<Omit<Catalog, "people">> {
  const hidden = await hiddenOperations(view);
  return {
    materials: (await view.all(materialTable)).toSorted(byName),
    units: (await view.all(unitTable)).toSorted(
      (a, b) => collator.compare(a.dimension, b.dimension) || byName(a, b),
    ),
    equipment: inTreeOrder(
      (await view.all(equipmentTable)).toSorted(byName),
      ({ id }) => id,
      ({ parentId }) => parentId,
    ),
    classes: (await view.all(classTable)).toSorted(byName),
    operations: (await view.all(operationTable))
      .filter(({ isCurrent }) => isCurrent)
      .map((operation) => ({ ...operation, disabled: hidden.has(operation.code) }))
      .toSorted(byName),
    templates: (await view.all(stepTemplateTable)).toSorted(byName),
  };
}

const CatalogContext = createContext<Catalog | null>(null);

export function WithCatalog({ children }: { children: ReactNode }): ReactNode {
  return (
    <ReplicaGate>
      <Provider>{children}</Provider>
    </ReplicaGate>
  );
}

// It is inside the gate, so that its first read never comes from before the first pull.
function Provider({ children }: { children: ReactNode }): ReactNode {
  const rows = useView(read, []);
  const people = useApi<{ people: Person[] }>("/api/plant/people").data?.body.people;
  const catalog = useMemo(() => rows && { ...rows, people: people ?? [] }, [rows, people]);
  return catalog ? <CatalogContext value={catalog}>{children}</CatalogContext> : <Loading />;
}

/** For components inside `WithCatalog`. */
export function useCatalog(): Catalog {
  return useContext(CatalogContext) as Catalog;
}
