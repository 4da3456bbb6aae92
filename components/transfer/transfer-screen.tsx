"use client";

import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { ExportPart } from "./export-part";
import { ImportPart } from "./import/import-part";

const parts = ["import", "export"] as const;

export function TransferScreen(): ReactNode {
  const t = useTranslations("transfer");
  const isOnline = useIsOnline();
  const [part, setPart] = useState<(typeof parts)[number]>("import");
  const switcher = (
    <Segmented<typeof part>
      label={t("direction")}
      value={part}
      choices={parts.map((value) => ({ value, label: t(`parts.${value}`) }))}
      onChange={setPart}
    />
  );
  return (
    <Page title={t("title")} subtitle={t(`subtitles.${part}`)} actions={switcher}>
      {!isOnline && <NeedsServer />}
      {/* Hidden and not removed, so that an import under way goes on. */}
      <div className={part === "import" ? "contents" : "hidden"}>
        <ImportPart />
      </div>
      {part === "export" && <ExportPart />}
    </Page>
  );
}
