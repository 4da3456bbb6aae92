import { CornerDownRight, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Page } from "../ui/page";
import { WithCatalog } from "./catalog";

/** The frame of a set-up list. `texts` names the messages `title`, `subtitle` and `new`. */
export function ListPage({
  texts,
  onNew,
  children,
}: {
  texts: string;
  onNew(): void;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations(texts);
  const add = (
    <Button variant="primary" icon={Plus} onClick={onNew}>
      {t("new")}
    </Button>
  );
  return (
    <Page title={t("title")} subtitle={t("subtitle")} back="/plant" actions={add}>
      <WithCatalog>{children}</WithCatalog>
    </Page>
  );
}

/** A row's first cell in a tree. The top is at depth 0. */
export function Indented({ depth, children }: { depth: number; children: ReactNode }): ReactNode {
  return (
    <div
      className="flex items-center gap-2"
      style={{ paddingLeft: `${Math.max(0, depth - 1) * 1.5}rem` }}
    >
      {depth > 0 && <CornerDownRight className="size-4 shrink-0 text-muted" />}
      {children}
    </div>
  );
}
