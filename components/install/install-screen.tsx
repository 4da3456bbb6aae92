"use client";

import { useQuery } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { installFiles, type InstallDetails } from "@/lib/kernel/install";
import { api } from "../data/api";
import { queries } from "../data/queries";
import { useStore } from "../data/store";
import { AllMessages } from "../languages/all-messages";
import { loginLanguageStore } from "../languages/language";
import { LanguageField } from "../languages/language-field";
import { Logo } from "../shell/logo";
import { Notice } from "../ui/notice";
import { Card, Loading } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { guessPlatform, platforms, type Platform } from "./platform";
import { Steps } from "./steps";

/** Leads a new tablet to an installed app. It needs no login, and opens over plain HTTP too. */
export function InstallScreen(): ReactNode {
  return (
    <AllMessages>
      <Guide />
    </AllMessages>
  );
}

function Guide(): ReactNode {
  const t = useTranslations("install");
  const language = useStore(loginLanguageStore);
  const [platform, setPlatform] = useState<Platform>(guessPlatform);
  const { data: details, isError } = useQuery(
    {
      queryKey: [installFiles.details],
      queryFn: () => api<InstallDetails>(installFiles.details),
    },
    queries,
  );
  useEffect(() => {
    document.title = `${t("title")} · Lotline`;
  }, [t]);

  return (
    <main className="mx-auto flex w-full max-w-3xl flex-col gap-4 p-4">
      <h1 className="flex items-center gap-3 text-2xl font-semibold tracking-tight">
        <Logo size={40} />
        {t("title")}
      </h1>
      {!isSecureContext && <Notice tone="warn">{t("insecure")}</Notice>}
      {isError && <Notice tone="bad">{t("unreachable")}</Notice>}
      {!details && !isError && <Loading />}
      {details && !details.guideUrl && <Notice tone="info">{t("loopbackOnly")}</Notice>}
      {details?.guideUrl && (
        <>
          <Segmented<Platform>
            label={t("platform")}
            value={platform}
            choices={platforms.map((value) => ({ value, label: t(`platforms.${value}`) }))}
            onChange={setPlatform}
          />
          <Steps details={details} platform={platform} />
          <Card className="flex flex-wrap items-center gap-4 p-4">
            <img src={installFiles.code} alt={t("code")} className="size-40 rounded-lg" />
            <div className="min-w-0 flex-1 basis-48">
              <h2 className="text-lg font-semibold">{t("another")}</h2>
              <p className="text-muted">{t("anotherHint")}</p>
              <p className="font-medium wrap-anywhere">{details.guideUrl}</p>
            </div>
          </Card>
        </>
      )}
      <div className="max-w-xs">
        <LanguageField value={language} onChange={loginLanguageStore.set} />
      </div>
    </main>
  );
}
