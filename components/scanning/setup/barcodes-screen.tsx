"use client";

import { Lock } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { setupIn } from "@/lib/features/barcodes/lookup";
import { ReplicaGate } from "../../data/replica-gate";
import { useMay } from "../../data/session";
import { useView } from "../../data/tablet";
import { EmptyState, Loading, Page } from "../../ui/page";
import { Segmented } from "../../ui/segmented";
import { Gtins } from "./gtins";
import { Patterns } from "./patterns";
import { Rules } from "./rules";
import { ScanLog } from "./scan-log";
import { SettingsCard } from "./settings";
import { TryIt } from "./try-it";

const tabs = ["gtins", "rules", "patterns", "settings", "log"] as const;
type Tab = (typeof tabs)[number];

function Setup(): ReactNode {
  const t = useTranslations("scanning.setup");
  const setup = useView(setupIn, []);
  const [tab, setTab] = useState<Tab>("gtins");
  if (!setup) return <Loading />;
  return (
    <>
      <TryIt setup={setup} />
      <Segmented<Tab>
        label={t("title")}
        value={tab}
        choices={tabs.map((value) => ({ value, label: t(`${value}.title`) }))}
        onChange={setTab}
      />
      {tab === "gtins" && <Gtins />}
      {tab === "rules" && <Rules rules={setup.rules} />}
      {tab === "patterns" && <Patterns patterns={setup.patterns} />}
      {tab === "settings" && <SettingsCard settings={setup.settings} />}
      {tab === "log" && <ScanLog />}
    </>
  );
}

export function BarcodesScreen(): ReactNode {
  const t = useTranslations("scanning.setup");
  const isAllowed = useMay("plant.define");
  return (
    <Page title={t("title")} subtitle={t("subtitle")} back="/plant">
      {isAllowed ? (
        <ReplicaGate>
          <Setup />
        </ReplicaGate>
      ) : (
        <EmptyState icon={Lock} title={t("notAllowed")} />
      )}
    </Page>
  );
}
