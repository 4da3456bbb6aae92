import { Download, Signature } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Scope, TrailPage } from "@/lib/features/audit/schemas";
import { rowsPerPage } from "../data/pager";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useApi } from "../data/use-api";
import { Button, buttonClass } from "../ui/button";
import { href } from "../ui/link";
import { ReviewDialog } from "./review-dialog";

/** Exports or reviews the entries that the filters show. */
export function ScopeActions({
  scope,
  onReviewed,
}: {
  scope: Scope;
  onReviewed(): void;
}): ReactNode {
  const t = useTranslations("audit");
  const isOnline = useIsOnline();
  const mayReview = useMay("audit.review");
  // The list's own first page, so the review reaches exactly as far as what was shown.
  const firstPage = useApi<TrailPage>(
    href("/api/audit/entries", { ...scope, limit: String(rowsPerPage) }),
  );
  const latest = firstPage.data?.body.entries[0]?.number;
  const [reviewed, setReviewed] = useState<number>();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

  return (
    <div className="flex flex-wrap gap-2">
      {isOnline &&
        latest &&
        ["pdf", "json"].map((format) => (
          <a
            key={format}
            download
            href={href("/api/audit/export", { ...scope, format, timeZone })}
            className={buttonClass({})}
          >
            <Download className="size-5" />
            {format.toUpperCase()}
          </a>
        ))}
      {mayReview && (
        <Button
          variant="primary"
          icon={Signature}
          disabled={!latest}
          onClick={() => setReviewed(latest)}
        >
          {t("review.begin")}
        </Button>
      )}
      {reviewed && (
        <ReviewDialog
          scope={scope}
          through={reviewed}
          onSigned={onReviewed}
          onClose={() => setReviewed(undefined)}
        />
      )}
    </div>
  );
}
