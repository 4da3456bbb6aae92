import { Barcode } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { gtinTable } from "@/lib/features/barcodes/replica";
import { useView } from "../../data/tablet";
import { materialChoice, useMaterials } from "../../data/use-choices";
import { CheckboxField, SelectField, TextField } from "../../ui/field";
import { useFormat } from "../../ui/format";
import { Loading } from "../../ui/page";
import { Definitions, SaveDialog } from "./editing";

export function Gtins(): ReactNode {
  const t = useTranslations("scanning.setup");
  const format = useFormat();
  const gtins = useView((view) => view.all(gtinTable), []);
  const materials = useMaterials();
  const byCode = new Map(materials.map((material) => [material.code, material]));
  if (!gtins) return <Loading />;
  return (
    <Definitions
      kind="gtins"
      icon={Barcode}
      rows={gtins}
      nameOf={({ gtin }) => gtin}
      columns={[
        { header: t("gtins.gtin"), sortBy: ({ gtin }) => gtin, cell: ({ gtin }) => gtin },
        {
          header: t("gtins.material"),
          sortBy: ({ material }) => material,
          cell: ({ material }) => byCode.get(material)?.name ?? material,
        },
        {
          header: t("gtins.holds"),
          numeric: true,
          cell: ({ quantity, unit }) => format.quantity(quantity, unit),
        },
      ]}
    >
      {(row, dialog) => (
        <SaveDialog
          {...dialog}
          type="barcode.define-gtin"
          initial={{
            gtin: row?.gtin ?? "",
            material: row?.material ?? "",
            quantity: row?.quantity ?? undefined,
            enabled: row?.enabled ?? true,
            version: row?.version ?? 0,
          }}
        >
          {(draft, change) => (
            <>
              <TextField
                label={t("gtins.gtin")}
                hint={t("gtins.gtinHint")}
                inputMode="numeric"
                required
                data-takes-scans
                disabled={row !== undefined}
                value={draft.gtin}
                onChange={(gtin) => change({ gtin })}
              />
              <SelectField
                label={t("gtins.material")}
                required
                none={t("choose")}
                choices={materials.filter(({ unit }) => unit).map(materialChoice)}
                value={draft.material}
                onChange={(material) => change({ material })}
              />
              <TextField
                label={t("gtins.quantity", { unit: byCode.get(draft.material)?.unit ?? "none" })}
                hint={t("gtins.quantityHint")}
                type="number"
                min={0}
                step="any"
                value={draft.quantity ?? ""}
                onChange={(quantity) => change({ quantity: quantity || undefined })}
              />
              <CheckboxField
                label={t("enabled")}
                checked={draft.enabled}
                onChange={(enabled) => change({ enabled })}
              />
            </>
          )}
        </SaveDialog>
      )}
    </Definitions>
  );
}
