import { CircleCheck, ClipboardCheck, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Review } from "@/lib/features/audit/schemas";
import { Paged } from "../data/paging";
import { SignatureList } from "../signing/signature-list";
import { ListExport } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { href, TextLink } from "../ui/link";
import { cardClass, EmptyState } from "../ui/page";
import { useReviewColumns } from "./columns";
import { ReviewRuleCard } from "./review-rule";

export function Reviews(): ReactNode {
  const t = useTranslations("audit");
  const columns = useReviewColumns();
  return (
    <>
      <ReviewRuleCard />
      <Paged<{ reviews: Review[]; next: string | null }> path="/api/audit/reviews">
        {({ reviews }, path) =>
          reviews.length > 0 ? (
            <>
              <ListExport
                label={t("tabs.reviews")}
                columns={columns}
                rows={reviews}
                pages={{ path, field: "reviews" }}
              />
              <ol aria-label={t("tabs.reviews")} className={`${cardClass} divide-y`}>
                {reviews.map((review) => (
                  <ReviewRow key={review.number} review={review} />
                ))}
              </ol>
            </>
          ) : (
            <EmptyState icon={ClipboardCheck} title={t("review.empty")}>
              {t("review.emptyHint")}
            </EmptyState>
          )
        }
      </Paged>
    </>
  );
}

function ReviewRow({ review }: { review: Review }): ReactNode {
  const t = useTranslations("audit.review");
  const isAccepted = review.outcome === "accepted";
  return (
    <li className="flex flex-col gap-2 px-4 pb-4">
      <div className="flex flex-wrap items-center gap-x-3">
        <TextLink href={href("/audit", review.scope)} className="flex min-h-12 items-center">
          {review.scopeText}
        </TextLink>
        <span className="text-muted">{t("through", { through: review.through })}</span>
        <Badge tone={isAccepted ? "good" : "warn"} icon={isAccepted ? CircleCheck : TriangleAlert}>
          {t(review.outcome)}
        </Badge>
      </div>
      <p className="whitespace-pre-line wrap-anywhere">{review.findings}</p>
      {review.request && <SignatureList request={review.request} />}
    </li>
  );
}
