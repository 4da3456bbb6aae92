"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { UnitRow } from "@/lib/features/units/replica";
import { convert } from "@/lib/kernel/units";
import { useFormat } from "../ui/format";
import { NameButton } from "../ui/name-button";
import { useCatalog } from "./catalog";
import { ListPage } from "./list-page";
import { RecordList } from "./record-list";
import { baseUnitOf, UnitDialog, useDimensionName } from "./unit-dialog";
import { useEditing } from "./use-editing";

export function UnitsScreen(): ReactNode {
  const { key, editing, open } = useEditing<UnitRow>();
  return (
    <ListPage texts="plant.units" onNew={() => open(null)}>
      <Units onOpen={open} />
      {editing && <UnitDialog key={key} {...editing} />}
    </ListPage>
  );
}

function Units({ onOpen }: { onOpen(unit: UnitRow): void }): ReactNode {
  const t = useTranslations("plant");
  const format = useFormat();
  const dimensionName = useDimensionName();
  const { units } = useCatalog();
  const size = (unit: UnitRow): string => {
    const base = baseUnitOf(units, unit.dimension);
    return base && base !== unit ? format.quantity(convert("1", unit, base), base.code) : "–";
  };
  return (
    <RecordList
      kind="unit"
      label={t("units.title")}
      rows={units}
      codeOf={({ code }) => code}
      columns={[
        {
          header: t("fields.name"),
          cell: (row) => <NameButton onClick={() => onOpen(row)}>{row.name}</NameButton>,
          sortBy: ({ name }) => name,
        },
        { header: t("units.symbol"), cell: ({ code }) => code, sortBy: ({ code }) => code },
        {
          header: t("fields.dimension"),
          cell: ({ dimension }) => dimensionName(dimension),
          sortBy: ({ dimension }) => dimensionName(dimension),
        },
        { header: t("units.size"), cell: size, numeric: true },
      ]}
    />
  );
}
