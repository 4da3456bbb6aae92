import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotNamed } from "@/lib/features/lots/predict";
import { lotTable } from "@/lib/features/lots/replica";
import { materialTable } from "@/lib/features/materials/replica";
import type { WorkLot } from "@/lib/features/review/schemas";
import { quantitySchema, type Quantity } from "@/lib/kernel/quantity";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { QuantityButton } from "../station/quantity-button";
import { readRunContext } from "../station/run-context";
import { isFields, type Fields } from "./work-draft";

/** A line's own unit, else its slot's, its lot's or its material's. A part takes its source's. */
async function unitOnTablet(view: View, line: Fields, work: Fields): Promise<unknown> {
  if (line.unit !== undefined) return line.unit;
  if (line.slot !== undefined) {
    const run = await readRunContext(view, String(work.run));
    return run?.slots.find(({ name }) => name === line.slot)?.unit;
  }
  const ref = line.lot ?? work.lot;
  if (isFields(ref)) return (await view.get(lotTable, String(ref.id)))?.unit;
  if (typeof ref === "string") return (await lotNamed(view, ref))?.unit;
  return (await view.get(materialTable, String(line.material)))?.unit;
}

/** The tablet forgets a lot that is used up, which is often the very one in question. */
function unitOnServer(line: Fields, known: readonly WorkLot[]): string | null | undefined {
  const ref = line.lot ?? line;
  return known.find(({ slot, givenId, name }) => {
    if (line.slot !== undefined) return slot === line.slot;
    return isFields(ref) ? givenId === ref.id : name === ref;
  })?.unit;
}

export function QuantityField({
  title,
  line,
  work,
  known,
  onChange,
}: {
  title: string;
  line: Fields;
  work: Fields;
  known: readonly WorkLot[];
  onChange(quantity: Quantity): void;
}): ReactNode {
  const t = useTranslations("review.fields");
  const unit = useView((view) => unitOnTablet(view, line, work), [line, work]);
  return (
    <div className="flex flex-col gap-1.5">
      <span className="text-sm font-medium">{t("quantity")}</span>
      <QuantityButton
        title={title}
        unit={String(unit ?? unitOnServer(line, known) ?? "")}
        initial={quantitySchema.safeParse(line.quantity).data ?? null}
        onDone={onChange}
      />
    </div>
  );
}
