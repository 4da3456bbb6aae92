"use client";

import clsx from "clsx";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SetUpProgress } from "@/lib/features/master-data/schemas";
import { revisedKinds } from "@/lib/features/revisions/schemas";
import { may } from "@/lib/kernel/actor";
import { QueryView } from "../data/query-view";
import { useUser } from "../data/session";
import { useApi } from "../data/use-api";
import { destinationAt } from "../shell/navigation";
import { Link } from "../ui/link";
import { cardClass, Page, Section } from "../ui/page";
import { Checklist } from "./checklist";
import { Disclosure } from "../ui/disclosure";
import { pageGroups, type SetUpPage } from "./pages";
import { RevisionsScreen } from "./revisions/revisions-screen";

export function HubScreen(): ReactNode {
  const query = useSearchParams();
  const kind = revisedKinds.find((each) => each === query.get("revisions"));
  return kind ? <RevisionsScreen kind={kind} code={query.get("code")} /> : <Hub />;
}

function Hub(): ReactNode {
  const t = useTranslations("plant.hub");
  const query = useApi<SetUpProgress>("/api/plant/progress");
  return (
    <Page title={t("title")}>
      <QueryView query={query}>
        {(progress) =>
          progress.runs ? (
            <Index />
          ) : (
            <>
              <Checklist progress={progress} />
              <Disclosure title={t("allPages")}>
                <Index />
              </Disclosure>
            </>
          )
        }
      </QueryView>
      {query.error && <Index />}
    </Page>
  );
}

function Index(): ReactNode {
  const t = useTranslations("plant");
  const user = useUser();
  const isOpen = ({ path }: SetUpPage): boolean =>
    may(user, destinationAt(path)?.right ?? "plant.define");
  return Object.entries(pageGroups).map(([group, pages]) => (
    <Section key={group} title={t(`hub.groups.${group}`)}>
      <ul className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
        {pages.filter(isOpen).map(({ name, icon: Icon, path }) => (
          <li key={name}>
            <Link
              href={path}
              className={clsx(cardClass, "flex h-full items-center gap-3 p-3 hover:bg-sunken")}
            >
              <Icon className="size-6 shrink-0 text-muted" />
              <span>
                <span className="block font-semibold">{t(`pages.${name}.title`)}</span>
                <span className="block text-sm text-muted">{t(`pages.${name}.hint`)}</span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  ));
}
