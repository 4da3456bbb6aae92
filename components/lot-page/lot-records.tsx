import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import type { Viewed } from "@/lib/sync/replica";
import { Attachments } from "../attachments/attachments";
import { RecordTrail } from "../audit/record-trail";
import { Unreachable } from "../data/api";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useApi } from "../data/use-api";
import { CommandList } from "../handling/command-list";
import { HoldList } from "../handling/hold-list";
import { RecordProperties } from "../properties/record-properties";
import { LotTags } from "../restrictions/lot-tags";
import { RecordSignatures } from "../signing/record-signatures";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { LotMeasurements } from "./lot-measurements";
import { LotShipments } from "./lot-shipments";
import { LotSteps } from "./lot-steps";

const commandsPerPage = 10;

/** What only the server knows of a lot. Without it, one notice stands for all of these. */
export function LotRecords({ lot: { id, name, pending } }: { lot: Viewed<Lot> }): ReactNode {
  const t = useTranslations("handling");
  const isOnline = useIsOnline();
  const mayReadRuns = useMay("runs.read");
  const holds = useApi(pending ? null : href("/api/holds", { lot: name }));
  if (pending || holds.error instanceof Unreachable) {
    return (
      <Notice tone="neutral">{t(pending && isOnline ? "historySyncing" : "historyLater")}</Notice>
    );
  }
  return (
    <>
      <LotTags lot={name} />
      <RecordProperties kind="lot" record={id} />
      <Section title={t("holds.title")}>
        <HoldList lot={name} />
      </Section>
      <LotSteps lot={name} />
      {mayReadRuns && <LotMeasurements lot={name} />}
      <RecordSignatures lot={name} />
      <LotShipments lot={name} />
      <Attachments kind="lot" id={id} />
      <Section title={t("history.title")}>
        <CommandList lot={name} perPage={commandsPerPage} />
      </Section>
      <RecordTrail kind="lot" record={name} />
    </>
  );
}
