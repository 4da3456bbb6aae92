import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ExportOffer } from "@/lib/exchange/transfer/schemas";
import { limits } from "@/lib/kernel/limits";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { TextField } from "../ui/field";
import { href } from "../ui/link";
import { cardClass, EmptyState, Section } from "../ui/page";
import { DownloadRow } from "./download-row";

export function ExportPart(): ReactNode {
  const t = useTranslations("transfer.export");
  const query = useApi<{ exports: ExportOffer[] }>("/api/export", { live: false });
  const [lot, setLot] = useState("");
  return (
    <QueryView query={query}>
      {({ exports }) => {
        const ofLots = exports.filter(({ takesLots }) => takesLots);
        const others = exports.filter(({ takesLots }) => !takesLots);
        return (
          <>
            {exports.length === 0 && (
              <EmptyState icon={Download} title={t("none")}>
                {t("noneHint")}
              </EmptyState>
            )}
            {ofLots.length > 0 && (
              <Section title={t("ofLots")}>
                <TextField
                  label={t("lot")}
                  hint={t("lotHint")}
                  className="max-w-lg"
                  maxLength={limits.nameLength}
                  value={lot}
                  onChange={setLot}
                />
                <Offers offers={ofLots} lot={lot.trim() || undefined} />
              </Section>
            )}
            {others.length > 0 && (
              <Section title={t("ofPlant")}>
                <Offers offers={others} />
              </Section>
            )}
          </>
        );
      }}
    </QueryView>
  );
}

function Offers({ offers, lot }: { offers: ExportOffer[]; lot?: string }): ReactNode {
  const t = useTranslations();
  const firstOf = (...keys: string[]): string | undefined =>
    keys.filter((key) => t.has(key)).map((key) => t(key))[0];
  return (
    <ul className={`${cardClass} divide-y`}>
      {offers.map(({ name, formats }) => (
        <DownloadRow
          key={name}
          title={firstOf(`transfer.export.names.${name}`, `tables.kinds.${name}`) ?? name}
          hint={firstOf(`transfer.export.hints.${name}`)}
          formats={formats}
          pathOf={(format) => href(`/api/export/${name}`, { format, lot })}
        />
      ))}
    </ul>
  );
}
