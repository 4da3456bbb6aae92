"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { scopeSchema, type Scope } from "@/lib/features/audit/schemas";
import { href } from "../ui/link";
import { Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { Checks } from "./checks";
import { Reviews } from "./reviews";
import { ScopeActions } from "./scope-actions";
import { ScopeFields } from "./scope-fields";
import { Trail } from "./trail";

const tabs = ["entries", "reviews", "integrity"] as const;
type Tab = (typeof tabs)[number];

/** The filters live in the address, so that a record's page or a review can link to them. */
export function AuditScreen(): ReactNode {
  const t = useTranslations("audit");
  const query = useSearchParams();
  const tab = tabs.find((each) => each === query.get("tab")) ?? "entries";
  const scope: Scope = Object.fromEntries(
    Object.entries(scopeSchema.shape).flatMap(([part, schema]) => {
      const { data } = schema.safeParse(query.get(part));
      return data ? [[part, data]] : [];
    }),
  );
  const show = (next: Tab, nextScope: Scope): void =>
    history.replaceState(null, "", href("/audit", { tab: next, ...nextScope }));

  return (
    <Page title={t("title")} subtitle={t("subtitle")} width="wide">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Segmented
          label={t("view")}
          value={tab}
          choices={tabs.map((value) => ({ value, label: t(`tabs.${value}`) }))}
          onChange={(next) => show(next, scope)}
        />
        {tab === "entries" && (
          <ScopeActions scope={scope} onReviewed={() => show("reviews", scope)} />
        )}
      </div>
      {tab === "entries" && (
        <>
          <ScopeFields scope={scope} onChange={(next) => show(tab, next)} />
          <Trail scope={scope} />
        </>
      )}
      {tab === "reviews" && <Reviews />}
      {tab === "integrity" && <Checks />}
    </Page>
  );
}
