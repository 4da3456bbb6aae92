import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";

export const rowsPerPage = 25;

export interface Pages {
  /** The cursor of each page after the first, up to the one in sight. */
  cursors: string[];
  turnTo(cursors: string[]): void;
}

/** Goes back to the first page whenever `subject` changes. */
export function usePages(subject: string): Pages {
  const [state, setState] = useState({ subject, cursors: [] as string[] });
  return {
    cursors: state.subject === subject ? state.cursors : [],
    turnTo: (cursors) => setState({ subject, cursors }),
  };
}

export function Pager({
  pages: { cursors, turnTo },
  next,
}: {
  pages: Pages;
  next: string | null;
}): ReactNode {
  const t = useTranslations("data.paging");
  if (!next && cursors.length === 0) return null;
  return (
    <div className="flex items-center justify-end gap-3">
      <span className="mr-auto text-muted">{t("page", { page: cursors.length + 1 })}</span>
      <Button disabled={cursors.length === 0} onClick={() => turnTo(cursors.slice(0, -1))}>
        {t("previous")}
      </Button>
      <Button disabled={!next} onClick={() => next && turnTo([...cursors, next])}>
        {t("next")}
      </Button>
    </div>
  );
}
