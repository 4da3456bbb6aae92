"use client";

import { History } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useIsOnline } from "../../data/tablet";
import { LotPage } from "../../lot-page/lot-page";
import { ScanBar, useFeedback } from "../../scanning/scan-bar";
import { LinkButton } from "../../ui/button";
import { href } from "../../ui/link";
import { Page } from "../../ui/page";
import { entriesForCode } from "../find-lots";
import { Inventory } from "../inventory";
import type { Entry } from "../job-draft";
import { JobTiles } from "../job-tiles";
import { LotChoice } from "../lot-search";

/** The jobs and the inventory or, with `?lot=`, one lot. A scan opens its lot from either. */
export function LotsScreen(): ReactNode {
  const t = useTranslations("handling");
  const router = useRouter();
  const isOnline = useIsOnline();
  const name = useSearchParams().get("lot");
  const [feedback, setFeedback] = useFeedback();
  const [choice, setChoice] = useState<Entry[]>();

  function open(entry: Entry): void {
    setChoice(undefined);
    setFeedback(undefined);
    router.push(href("/lots", { lot: entry.name }));
  }

  async function takeCode(code: string): Promise<void> {
    const found = await entriesForCode(code, isOnline);
    if (found?.[0]) return found.length > 1 ? setChoice(found) : open(found[0]);
    setFeedback({ tone: "bad", text: t(found ? "scan.unknown" : "scan.notHere", { name: code }) });
  }

  const history = !name && (
    <LinkButton href="/lots/history" icon={History}>
      {t("history.title")}
    </LinkButton>
  );
  return (
    <Page title={name ?? t("title")} back={name ? "/lots" : undefined} actions={history}>
      {name ? (
        <LotPage key={name} name={name} />
      ) : (
        <>
          <JobTiles />
          <Inventory />
        </>
      )}
      <ScanBar
        prompt={t("scan.prompt")}
        feedback={feedback}
        onScan={(code) => void takeCode(code)}
      />
      {choice && <LotChoice entries={choice} onPick={open} onClose={() => setChoice(undefined)} />}
    </Page>
  );
}
