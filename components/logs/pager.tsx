import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";

/** Steps through a list that comes newest first. `trail` holds the `before` of each page so far. */
export function Pager({
  trail,
  next,
  onChange,
}: {
  trail: number[];
  next: number | null;
  onChange(trail: number[]): void;
}): ReactNode {
  const t = useTranslations("logs");
  if (trail.length === 0 && next === null) return null;
  return (
    <div className="flex justify-between gap-3">
      <Button disabled={trail.length === 0} onClick={() => onChange(trail.slice(0, -1))}>
        {t("newer")}
      </Button>
      <Button disabled={next === null} onClick={() => next && onChange([...trail, next])}>
        {t("older")}
      </Button>
    </div>
  );
}
