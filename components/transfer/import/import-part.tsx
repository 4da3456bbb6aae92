import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { tableFormats } from "@/lib/exchange/tables/catalogue";
import type { ImportResult } from "@/lib/exchange/transfer/schemas";
import { useIsOnline } from "../../data/tablet";
import { href } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { cardClass, Loading, Section } from "../../ui/page";
import { DownloadRow } from "../download-row";
import { useTask } from "../use-task";
import { BatchForm } from "./batch-form";
import { findBatches, namesOf, type Batch } from "./batches";
import { DropZone } from "./drop-zone";
import { Imported } from "./result-view";
import { useKinds } from "./use-kinds";

export function ImportPart(): ReactNode {
  const t = useTranslations("transfer");
  const isOnline = useIsOnline();
  const reading = useTask();
  const [queue, setQueue] = useState<Batch[]>([]);
  const [turn, setTurn] = useState(0);
  const [imported, setImported] = useState<{ names: string; result: ImportResult }[]>([]);
  const [current, ...waiting] = queue;

  function take(files: File[]): void {
    setImported([]);
    reading.run(async (signal) => setQueue(await findBatches(files, signal)));
  }

  function goOn(next: Batch[]): void {
    setQueue(next);
    setTurn(turn + 1);
    scrollTo(0, 0);
  }

  function finish(batch: Batch, result: ImportResult): void {
    setImported([...imported, { names: namesOf(batch), result }]);
    goOn(waiting);
  }

  return (
    <>
      {/* While files wait, more than the latest would push their form off the screen. */}
      {imported.slice(current ? -1 : 0).map((each, index) => (
        <Imported key={index} {...each} />
      ))}
      {current ? (
        <>
          <BatchForm
            key={turn}
            batch={current}
            onImported={(result) => finish(current, result)}
            onSkip={waiting.length > 0 ? () => goOn(waiting) : undefined}
            onCancel={() => goOn([])}
          />
          {waiting.length > 0 && (
            <p className="wrap-anywhere text-muted">
              {t("waiting", { names: waiting.map(namesOf).join(", ") })}
            </p>
          )}
        </>
      ) : (
        <>
          {reading.error && <Notice tone="bad">{reading.error}</Notice>}
          {reading.busy ? (
            <Loading label={t("looking")} />
          ) : (
            <DropZone disabled={!isOnline} onFiles={take} />
          )}
          <Templates />
        </>
      )}
    </>
  );
}

function Templates(): ReactNode {
  const t = useTranslations();
  const kinds = useKinds();
  if (kinds.length === 0) return null;
  return (
    <Section title={t("transfer.templates")}>
      <ul className={`${cardClass} divide-y`}>
        {kinds.map(({ name }) => (
          <DownloadRow
            key={name}
            title={t(`tables.kinds.${name}`)}
            hint={t(`transfer.kindHints.${name}`)}
            formats={tableFormats}
            pathOf={(format) => href(`/api/import/templates/${name}`, { format })}
          />
        ))}
      </ul>
    </Section>
  );
}
