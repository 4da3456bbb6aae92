import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Meaning } from "@/lib/features/barcodes/decoding/meaning";
import { toBracketed } from "@/lib/features/barcodes/gs1/bracketed";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";

/** One way to read a scan: where it comes from, and what it fills. Fits inside a button. */
export function MeaningFacts({ meaning }: { meaning: Meaning }): ReactNode {
  const t = useTranslations("scanning");
  const format = useFormat();
  const { source, name = "", fields, expires, amounts = [], items } = meaning;
  const facts = Object.entries({
    lot: meaning.lot,
    serial: meaning.serial,
    material: meaning.material,
    sscc: meaning.sscc,
    expiry: expires && format.date(expires),
    quantity: amounts.map(({ quantity, unit }) => format.quantity(quantity, unit)).join(", "),
    items: items && format.quantity(items),
  }).filter(([, value]) => value);
  return (
    <span className="flex min-w-0 flex-1 flex-col gap-1 text-left wrap-anywhere">
      <span className="text-sm font-normal text-muted">{t(`source.${source}`, { name })}</span>
      <span className="flex flex-wrap gap-x-5 text-lg">
        {facts.map(([key, value]) => (
          <span key={key}>
            <span className="font-normal text-muted">{t(`key.${key}`)}</span>{" "}
            <span className="font-semibold">{value}</span>{" "}
          </span>
        ))}
      </span>
      {fields && <span className="font-mono text-sm font-normal">{toBracketed(fields)}</span>}
    </span>
  );
}

/** Asks which reading of a scan is right. None has the focus, so a stray Enter picks none. */
export function MeaningChoice({
  meanings,
  onPick,
  onClose,
}: {
  meanings: Meaning[];
  onPick(meaning: Meaning): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("scanning.choice");
  const mayHaveLost = meanings.some(({ source }) => source === "mended");
  return (
    <Dialog
      title={t("title")}
      description={t(mayHaveLost ? "lostSeparator" : "several")}
      wide
      focusesFirstField={false}
      onClose={onClose}
    >
      {meanings.map((meaning, at) => (
        <Button key={at} className="py-3" onClick={() => onPick(meaning)}>
          <MeaningFacts meaning={meaning} />
        </Button>
      ))}
    </Dialog>
  );
}
