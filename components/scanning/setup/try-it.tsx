import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { decode, needsChoice, type Decoded } from "@/lib/features/barcodes/decoding/decode";
import { itemOf } from "@/lib/features/barcodes/lookup";
import type { ScanSetup } from "@/lib/features/barcodes/replica";
import { useView } from "../../data/tablet";
import { useWording } from "../../data/wording";
import { Badge } from "../../ui/badge";
import { TextField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Card, Facts } from "../../ui/page";
import { CameraButton } from "../camera";
import { LayoutQuestion } from "../layout-question";
import { MeaningFacts } from "../meaning-facts";
import { visible } from "../scan-text";
import { useScanner } from "../use-scanner";

function Result({ decoded }: { decoded: Decoded }): ReactNode {
  const t = useTranslations("scanning.setup.try");
  const wording = useWording();
  const { meanings, error, results, unmatched } = decoded;
  const [first] = meanings;
  const material = useView(async (view) => first && (await itemOf(view, first)).material, [first]);
  const values = Object.entries(decoded.values).flatMap(([key, found]): [string, string][] =>
    key === "text" ? [] : [[/^\d+$/.test(key) ? `(${key})` : key, visible(found.join(", "))]],
  );
  return (
    <>
      {error && <Notice tone="bad">{wording.text(`errors.${error.code}`, error.values)}</Notice>}
      {!error && !first && <Notice tone="neutral">{t("plain")}</Notice>}
      {needsChoice(decoded) && <Notice tone="warn">{t("asks")}</Notice>}
      {meanings.map((meaning, at) => (
        <div key={at} className="flex rounded-lg bg-sunken p-3">
          <MeaningFacts meaning={meaning} />
        </div>
      ))}
      <Facts
        facts={[
          [t("material"), material?.name],
          ...values,
          [t("unmatched"), visible(unmatched) || null],
        ]}
      />
      <div className="flex flex-wrap gap-2 empty:hidden">
        {results.map(({ name, matched }, at) => (
          <Badge key={at} tone={matched ? "good" : "neutral"}>
            {t(matched ? "matched" : "notMatched", { name })}
          </Badge>
        ))}
      </div>
    </>
  );
}

/** Shows how a scan is read, with the very decoder that stations use. */
export function TryIt({ setup }: { setup: ScanSetup }): ReactNode {
  const t = useTranslations("scanning.setup.try");
  const [text, setText] = useState("");
  const [decoded, setDecoded] = useState<Decoded>();
  const show = (scan: string): void => setText(visible(scan));
  useScanner(show);

  useEffect(() => {
    let isCurrent = true;
    const scan = text
      .replace(/[<‹]GS[>›]/g, "\u001d")
      .replaceAll(setup.settings.separator, "\u001d");
    void decode(scan, setup).then((result) => isCurrent && setDecoded(result));
    return () => {
      isCurrent = false;
    };
  }, [text, setup]);

  return (
    <Card role="region" aria-label={t("title")} className="flex flex-col gap-3 p-4">
      <div className="flex items-start gap-3">
        <TextField
          label={t("label")}
          hint={t("hint")}
          className="flex-1"
          spellCheck={false}
          value={text}
          onChange={setText}
        />
        <div className="pt-5.5">
          <CameraButton onScan={show} />
        </div>
      </div>
      {decoded?.raw && <Result decoded={decoded} />}
      <LayoutQuestion />
    </Card>
  );
}
