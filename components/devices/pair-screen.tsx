"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { usePairing } from "../data/tablet";
import { EntryCard } from "../identity/entry-card";
import { LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { CodeForm } from "./code-form";

/** Where a pairing QR code leads. It needs no login. */
export function PairScreen(): ReactNode {
  const t = useTranslations("pairing");
  const pairing = usePairing();
  if (pairing === undefined) return null;
  return (
    <EntryCard title={t("title")}>
      {pairing && !pairing.revoked ? (
        <>
          <Notice tone="good">{t("paired", { name: pairing.name })}</Notice>
          <LinkButton href="/station" variant="primary" size="large">
            {t("continue")}
          </LinkButton>
        </>
      ) : (
        <>
          <p className="text-muted">{t("installFirst")}</p>
          <CodeForm given={location.hash.slice(1)} />
        </>
      )}
    </EntryCard>
  );
}
