import { Printer } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { decodeIn, lotsForScan } from "@/lib/features/barcodes/lookup";
import { equipmentNamed, equipmentTable } from "@/lib/features/equipment/replica";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { fold } from "@/lib/kernel/names";
import type { View } from "@/lib/sync/replica";
import { useView, view } from "../data/tablet";
import { useApi } from "../data/use-api";
import { ScanBar, useFeedback } from "../scanning/scan-bar";
import { Button } from "../ui/button";
import { CheckboxField, TextField } from "../ui/field";
import { href } from "../ui/link";
import { Card } from "../ui/page";
import { Segmented } from "../ui/segmented";

const PrintDialog = dynamic(async () => (await import("./print-dialog")).PrintDialog, {
  ssr: false,
});

type Kind = "lots" | "locations";

interface Item {
  id: string;
  name: string;
}

const lotsShown = 24;

async function search(view: View, kind: Kind, text: string): Promise<Item[]> {
  if (kind === "lots") {
    return view.find(lotTable, "name", fold(text), { prefix: true, limit: lotsShown });
  }
  return (await view.all(equipmentTable))
    .filter(({ path, disabled }) => !disabled && fold(path).includes(fold(text)))
    .map(({ id, path }) => ({ id, name: path }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Lots or locations, ticked or scanned, and the button that prints their labels. */
export function SubjectPicker(): ReactNode {
  const t = useTranslations("labels");
  const [kind, setKind] = useState<Kind>("lots");
  const [text, setText] = useState("");
  const [chosen, setChosen] = useState<Item[]>([]);
  const [isPrinting, setIsPrinting] = useState(false);
  const [feedback, setFeedback] = useFeedback();
  const sought = text.trim();
  const nearby = useView((view) => search(view, kind, sought), [kind, sought]);
  // A serial from a bulk start, or a lot that is used up, is on the server alone.
  const remote = useApi<{ lots: Lot[] }>(
    kind === "lots" && sought && nearby?.length === 0 ? href("/api/lots", { name: sought }) : null,
  );
  const found: Item[] = [...(nearby ?? []), ...(remote.data?.body.lots ?? [])];
  const ids = new Set(chosen.map(({ id }) => id));
  const foundIds = new Set(found.map(({ id }) => id));
  const listed = [...chosen.filter(({ id }) => !foundIds.has(id)), ...found];

  function choose(items: Item[]): void {
    setChosen((old) => [...new Map([...old, ...items].map((item) => [item.id, item])).values()]);
  }

  async function scanned(code: string): Promise<void> {
    const place =
      kind === "locations"
        ? await equipmentNamed(view, (await decodeIn(view, code)).text)
        : undefined;
    const places = place ? [{ id: place.id, name: place.path }] : [];
    const [item, another] = kind === "lots" ? await lotsForScan(view, code) : places;
    if (!item || another) {
      return setFeedback({
        tone: "bad",
        text: t(item ? "pick.several" : "pick.unknown", { code }),
      });
    }
    choose([item]);
    setFeedback({ tone: "good", text: t("pick.added", { name: item.name }) });
  }

  return (
    <>
      <div className="flex flex-wrap items-end gap-3">
        <Segmented
          label={t("pick.kind")}
          value={kind}
          choices={(["lots", "locations"] as const).map((value) => ({
            value,
            label: t(`pick.${value}`),
          }))}
          onChange={(next) => {
            setKind(next);
            setChosen([]);
            setText("");
          }}
        />
        <TextField
          label={t("pick.search")}
          className="flex-1 basis-48"
          value={text}
          onChange={setText}
        />
        <Button disabled={found.length === 0} onClick={() => choose(found)}>
          {t("pick.all")}
        </Button>
        <Button disabled={chosen.length === 0} onClick={() => setChosen([])}>
          {t("pick.clear")}
        </Button>
      </div>
      <Card className="grid gap-x-4 px-4 py-1 wrap-anywhere sm:grid-cols-2 lg:grid-cols-3">
        {listed.map((item) => (
          <CheckboxField
            key={item.id}
            label={item.name}
            checked={ids.has(item.id)}
            onChange={(checked) =>
              checked ? choose([item]) : setChosen(chosen.filter(({ id }) => id !== item.id))
            }
          />
        ))}
        {nearby && listed.length === 0 && <p className="py-4 text-muted">{t("pick.none")}</p>}
      </Card>
      {kind === "lots" && nearby?.length === lotsShown && (
        <p className="text-sm text-muted">{t("pick.more", { count: lotsShown })}</p>
      )}
      <ScanBar
        prompt={t("pick.prompt", { count: chosen.length })}
        feedback={feedback}
        onScan={(code) => void (isPrinting || scanned(code))}
      >
        <Button
          variant="primary"
          size="large"
          icon={Printer}
          disabled={chosen.length === 0}
          onClick={() => setIsPrinting(true)}
        >
          {t("print", { count: chosen.length })}
        </Button>
      </ScanBar>
      {isPrinting && (
        <PrintDialog
          subject={
            kind === "lots" ? { lotIds: [...ids], contents: false } : { locationIds: [...ids] }
          }
          onClose={() => setIsPrinting(false)}
        />
      )}
    </>
  );
}
