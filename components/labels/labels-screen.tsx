"use client";

import { Settings } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { ReplicaGate } from "../data/replica-gate";
import { useMay } from "../data/session";
import { LinkButton } from "../ui/button";
import { Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { FailedJobs, PrintLog } from "./print-log";
import { SubjectPicker } from "./subject-picker";

const tabs = ["print", "log"] as const;

export function LabelsScreen(): ReactNode {
  const t = useTranslations("labels");
  const [tab, setTab] = useState<(typeof tabs)[number]>("print");
  const maySetUp = useMay("plant.define");
  return (
    <Page
      title={t("title")}
      actions={
        <>
          <Segmented
            label={t("tabs.label")}
            value={tab}
            choices={tabs.map((value) => ({ value, label: t(`tabs.${value}`) }))}
            onChange={(next) => setTab(next as typeof tab)}
          />
          {maySetUp && (
            <LinkButton href="/plant/labels" icon={Settings}>
              {t("setUp")}
            </LinkButton>
          )}
        </>
      }
    >
      <FailedJobs />
      {tab === "log" ? (
        <PrintLog />
      ) : (
        <ReplicaGate>
          <SubjectPicker />
        </ReplicaGate>
      )}
    </Page>
  );
}
