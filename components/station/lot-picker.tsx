import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { byExpiry } from "@/lib/features/expiry/replica";
import { lotTable, materialPrefix } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { fold } from "@/lib/kernel/names";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { Dialog } from "../ui/dialog";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import { LotList } from "./lot-list";

const listed = 50;
/** Enough to fill the list after those that do not fit are left out. */
const searched = 1_000;

async function search(view: View, materials: string[], typed: string): Promise<Lot[]> {
  const options = { prefix: true, limit: searched };
  const ofMaterial: Lot[] = [];
  for (const material of materials) {
    ofMaterial.push(...(await view.find(lotTable, "material", materialPrefix(material), options)));
  }
  if (typed === "") return ofMaterial;
  const lots = [
    ...(await view.find(lotTable, "name", typed, options)),
    ...(await view.find(lotTable, "number", typed, options)),
    ...ofMaterial.filter(({ name }) => fold(name).includes(typed)),
  ];
  return [...new Map(lots.map((lot) => [lot.id, lot])).values()];
}

/** Offers the lots that fit, earliest expiry first. A name that is typed in full counts as a scan. */
export function LotPicker({
  title,
  material,
  fits,
  onPick,
  onCode,
  onClose,
}: {
  title: string;
  material: { codes: string[]; name: string };
  fits(lot: Lot): boolean;
  onPick(lot: Lot): void;
  onCode(code: string): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("station.picker");
  const [typed, setTyped] = useState("");
  const wanted = fold(typed.trim());
  const found = useView(
    (view) => search(view, material.codes, wanted),
    [material.codes.join("\n"), wanted],
  );
  const lots = found?.filter(fits).toSorted(byExpiry);

  return (
    <Dialog
      title={title}
      description={material.name}
      wide
      focusesFirstField={false}
      onClose={onClose}
    >
      <Form onSubmit={() => wanted && onCode(typed)}>
        <TextField
          label={t("search")}
          value={typed}
          onChange={setTyped}
          autoCapitalize="characters"
          data-takes-scans
        />
      </Form>
      {!lots && <Loading />}
      {lots?.length === 0 && (
        <Notice tone="neutral">
          {t(wanted ? "noMatch" : "none", { material: material.name })}
        </Notice>
      )}
      {lots && lots.length > 0 && <LotList lots={lots.slice(0, listed)} onPick={onPick} />}
      {lots && (lots.length > listed || (found?.length ?? 0) >= searched) && (
        <p className="text-sm text-muted">{t("capped")}</p>
      )}
    </Dialog>
  );
}
