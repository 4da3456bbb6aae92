import { Cylinder } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { equipmentNamed } from "@/lib/features/equipment/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { drawable, resolveDraw, type TankLine, type WantedDraw } from "@/lib/features/storage/draw";
import { isInOrderedTank, readTank, tankTable, type Tank } from "@/lib/features/storage/replica";
import { isOrdered } from "@/lib/features/storage/schemas";
import { stockInUnit } from "@/lib/features/storage/stock-in-unit";
import { unitTable } from "@/lib/features/units/replica";
import { isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import { Refused, type View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { useWording } from "../data/wording";
import { NumberPad } from "../station/number-pad";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";

export type { TankLine };

/** Says whether a lot is drawn through its tank, so that a picker can leave it out. */
export function useIsInOrderedTank(): (lot: Pick<Lot, "locationId">) => boolean {
  const tanks = useView((view) => view.all(tankTable), []) ?? [];
  return (lot) => isInOrderedTank(lot, tanks);
}

async function orderedTanks(view: View, location: string | null | undefined): Promise<Tank[]> {
  const around = location ? await equipmentNamed(view, location) : undefined;
  const tanks = [];
  for (const row of await view.all(tankTable)) {
    if (isOrdered(row.mode)) tanks.push(await readTank(view, row));
  }
  return tanks.filter(({ path }) => !location || `${path}/`.startsWith(`${around?.path}/`));
}

/** A button for each tank that holds the material. It shows nothing where there is none. */
export function TankDraw({
  material,
  unit,
  location,
  usual = null,
  taken = [],
  onDraw,
}: {
  /** A material's code or, for a slot that takes a class, a test of each lot. */
  material: string | ((lot: Lot) => boolean);
  unit: string;
  /** Only tanks at or inside this place, by id or path. */
  location?: string | null;
  /** What the number pad opens with. */
  usual?: Quantity | null;
  /** What the form has taken in `unit` and not yet posted, so that a second draw goes on from there. */
  taken?: readonly { lotId: string; quantity: Quantity }[];
  /** The lines are in `unit`, in the order of the draw. */
  onDraw(lines: TankLine[]): void;
}): ReactNode {
  const t = useTranslations("storage");
  const format = useFormat();
  const wording = useWording();
  const [chosenId, setChosenId] = useState<string>();
  const tanks = useView((view) => orderedTanks(view, location), [location]);
  const units = useView((view) => view.all(unitTable), []) ?? [];

  const wanted: WantedDraw = {
    unit,
    fits: typeof material === "string" ? (lot) => lot.material === material : material,
    stockOf(lot) {
      const stock = stockInUnit(lot, unit, units);
      const spoken = taken.filter(({ lotId }) => lotId === lot.id).map(({ quantity }) => quantity);
      return stock && subtract(stock, sum(spoken));
    },
  };
  const offered = tanks?.filter(({ lots }) => lots.some(wanted.fits)) ?? [];
  const chosen = offered.find(({ id }) => id === chosenId);
  const all = chosen && drawable(chosen, wanted).total;

  function problemWith(tank: Tank, quantity: Quantity): string | undefined {
    if (isZero(quantity)) return t("draw.zero");
    try {
      resolveDraw(tank, wanted, quantity);
      return undefined;
    } catch (error) {
      if (error instanceof Refused) return wording.refusal(error.refusal).message;
      throw error;
    }
  }

  return (
    <>
      {offered.map((tank) => (
        <Button
          key={tank.id}
          size="large"
          icon={Cylinder}
          className="max-w-full py-1"
          onClick={() => setChosenId(tank.id)}
        >
          <span className="min-w-0 text-left">
            <span className="block wrap-anywhere">{t("draw.from", { tank: tank.name })}</span>
            <span className="block text-sm font-normal text-muted">
              {t("draw.available", { amount: format.quantity(drawable(tank, wanted).total, unit) })}
            </span>
          </span>
        </Button>
      ))}
      {chosen && (
        <NumberPad
          title={t("draw.from", { tank: chosen.name })}
          description={t(`explained.${chosen.mode}`)}
          unit={unit}
          initial={usual}
          all={all === "0" ? undefined : all}
          check={(quantity) => problemWith(chosen, quantity)}
          onDone={(quantity) => {
            setChosenId(undefined);
            onDraw(resolveDraw(chosen, wanted, quantity));
          }}
          onClose={() => setChosenId(undefined)}
        />
      )}
    </>
  );
}
