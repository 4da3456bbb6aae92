import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { QueryView } from "./query-view";
import { useApi } from "./use-api";
import { Button } from "../ui/button";
import { href } from "../ui/link";

const rowsPerPage = 25;

/** Reads a route that answers a page at a time, with buttons to move between the pages. */
export function Paged<Body extends { next: string | null }>({
  path,
  children,
}: {
  path: string;
  children(body: Body, isFirstPage: boolean): ReactNode;
}): ReactNode {
  const t = useTranslations("signing.paging");
  const [cursors, setCursors] = useState<string[]>([]);
  const query = useApi<Body>(href(path, { limit: String(rowsPerPage), cursor: cursors.at(-1) }));
  const next = query.data?.body.next;
  const isFirstPage = cursors.length === 0;
  return (
    <>
      <QueryView query={query}>{(body) => children(body, isFirstPage)}</QueryView>
      {(next || !isFirstPage) && (
        <nav aria-label={t("label")} className="flex items-center justify-between gap-3">
          <Button
            icon={ChevronLeft}
            disabled={isFirstPage}
            onClick={() => setCursors(cursors.slice(0, -1))}
          >
            {t("previous")}
          </Button>
          <span className="text-muted">{t("page", { page: cursors.length + 1 })}</span>
          <Button
            icon={ChevronRight}
            disabled={!next}
            onClick={() => next && setCursors([...cursors, next])}
          >
            {t("next")}
          </Button>
        </nav>
      )}
    </>
  );
}
