"use client";

import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ReviewItem } from "@/lib/features/review/schemas";
import { Paged } from "../data/paging";
import { EmptyState, Page } from "../ui/page";
import { ReviewCard } from "./review-card";

export function ReviewScreen(): ReactNode {
  const t = useTranslations("review");
  return (
    <Page title={t("title")} subtitle={t("subtitle")}>
      <Paged<{ items: ReviewItem[]; next: string | null }> path="/api/review-items">
        {({ items }) =>
          items.length === 0 ? (
            <EmptyState icon={Inbox} title={t("empty")}>
              {t("emptyHint")}
            </EmptyState>
          ) : (
            <ul aria-label={t("title")} className="flex flex-col gap-3">
              {items.map((item) => (
                <ReviewCard key={item.id} item={item} />
              ))}
            </ul>
          )
        }
      </Paged>
    </Page>
  );
}
