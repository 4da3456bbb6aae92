import { equipmentTable } from "@/lib/features/equipment/replica";
import { ownTypeTable, prefixTable, templateTable } from "@/lib/features/labels/replica";
import type { Label, LabelType, OwnType, Template } from "@/lib/features/labels/schemas";
import { labelOfLocation, labelOfLot } from "@/lib/features/labels/values";
import { lotTable } from "@/lib/features/lots/replica";
import type { View } from "@/lib/sync/replica";

export type Subject =
  { lotIds: readonly string[]; contents: boolean } | { locationIds: readonly string[] };

/** What the tablet knows of the things to be labelled. */
export interface PrintPlan {
  /** Undefined if some of them are on the server alone. */
  labels: Label[] | undefined;
  /** The server has yet to hear of some, or of a change to them. */
  isPending: boolean;
  hasContainers: boolean;
  /** The types that suit, best first. */
  types: LabelType[];
  templates: Template[];
  ownTypes: OwnType[];
  hasPrefix: boolean;
}

export async function planPrint(view: View, subject: Subject): Promise<PrintPlan> {
  const setup = {
    templates: await view.all(templateTable),
    ownTypes: await view.all(ownTypeTable),
    hasPrefix: (await view.all(prefixTable)).length > 0,
  };
  if ("locationIds" in subject) {
    const wanted = new Set(subject.locationIds);
    const places = (await view.all(equipmentTable)).filter(({ id }) => wanted.has(id));
    const labels = places.sort((a, b) => a.path.localeCompare(b.path)).map(labelOfLocation);
    return { ...setup, labels, isPending: false, hasContainers: false, types: ["location"] };
  }
  const found = await Promise.all(subject.lotIds.map((id) => view.get(lotTable, id)));
  const lots = found.filter((lot) => lot !== undefined);
  const areContainers = lots.every((lot) => lot.isContainer);
  const knowsAll = lots.length === found.length;
  return {
    ...setup,
    labels: knowsAll ? await Promise.all(lots.map((lot) => labelOfLot(view, lot))) : undefined,
    isPending: lots.some((lot) => lot.pending),
    hasContainers: !knowsAll || lots.some((lot) => lot.isContainer),
    types:
      knowsAll && areContainers ? ["pallet", "lot"] : areContainers ? ["lot", "pallet"] : ["lot"],
  };
}

/** By subject as given, the plant's own types last, and each type's default first. */
export function templatesFor(types: LabelType[], templates: Template[]): Template[] {
  return types.flatMap((type) =>
    templates
      .filter(({ layout }) => layout.type === type)
      .sort(
        (a, b) =>
          (a.layout.ownType ?? "").localeCompare(b.layout.ownType ?? "") ||
          Number(b.isDefault) - Number(a.isDefault) ||
          a.name.localeCompare(b.name),
      ),
  );
}
