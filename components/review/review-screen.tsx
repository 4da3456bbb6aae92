"use client";

import { History, Inbox } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { DecidedItem, OpenItem } from "@/lib/features/review/schemas";
import { Paged } from "../data/paging";
import { useMay } from "../data/session";
import { ListExport } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { CheckboxField } from "../ui/field";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import type { Column } from "../ui/table";
import { useReviewColumns } from "./columns";
import { DecidedCard } from "./decided-card";
import { DecisionDialog, type Choice } from "./decision-dialog";
import { ReviewCard } from "./review-card";

const lists = ["open", "decided"] as const;

interface Deciding {
  choice: Choice;
  items: OpenItem[];
}

export function ReviewScreen(): ReactNode {
  const t = useTranslations("review");
  const [list, setList] = useState<(typeof lists)[number]>("open");
  const [deciding, setDeciding] = useState<Deciding>();
  const [done, setDone] = useState<string>();
  const columns = useReviewColumns();
  const switcher = (
    <Segmented<typeof list>
      label={t("show")}
      value={list}
      choices={lists.map((value) => ({ value, label: t(`lists.${value}`) }))}
      onChange={setList}
    />
  );

  function exportOf<Item>(rows: Item[], path: string, shown: Column<Item>[]): ReactNode {
    const pages = { path, field: "items" };
    return (
      rows.length > 0 && <ListExport label={t("title")} columns={shown} {...{ rows, pages }} />
    );
  }

  function decide(next: Deciding): void {
    setDone(undefined);
    setDeciding(next);
  }

  function finish(message: string): void {
    setDeciding(undefined);
    setDone(message);
  }

  return (
    <Page title={t("title")} subtitle={t(`subtitles.${list}`)} actions={switcher}>
      {done && <Notice tone="good">{done}</Notice>}
      {list === "open" ? (
        <Paged<{ items: OpenItem[]; next: string | null }> key={list} path="/api/review-items">
          {({ items }, path) => (
            <>
              {exportOf(items, path, columns.open)}
              <OpenItems items={items} onDecide={decide} />
            </>
          )}
        </Paged>
      ) : (
        <Paged<{ items: DecidedItem[]; next: string | null }>
          key={list}
          path="/api/review-items/decided"
        >
          {({ items }, path) => (
            <>
              {exportOf(items, path, columns.decided)}
              <DecidedItems items={items} />
            </>
          )}
        </Paged>
      )}
      {deciding && (
        <DecisionDialog {...deciding} onDone={finish} onClose={() => setDeciding(undefined)} />
      )}
    </Page>
  );
}

function OpenItems({
  items,
  onDecide,
}: {
  items: OpenItem[];
  onDecide(deciding: Deciding): void;
}): ReactNode {
  const t = useTranslations("review");
  const mayDecide = useMay("review.decide");
  const [ticked, setTicked] = useState<string[]>([]);
  const selected = items.filter(({ id }) => ticked.includes(id));
  if (items.length === 0) {
    return (
      <EmptyState icon={Inbox} title={t("empty")}>
        {t("emptyHint")}
      </EmptyState>
    );
  }

  const decidingOn = (item: OpenItem) => ({
    isSelected: ticked.includes(item.id),
    onSelect: (isOn: boolean) =>
      setTicked(isOn ? [...ticked, item.id] : ticked.filter((id) => id !== item.id)),
    onChoose: (choice: Choice) => onDecide({ choice, items: [item] }),
  });
  return (
    <>
      {mayDecide && (items.length > 1 || selected.length > 0) && (
        <div role="group" aria-label={t("selection")} className="flex flex-wrap items-center gap-2">
          <div className="flex-1 basis-40">
            <CheckboxField
              label={t("selectAll", { count: selected.length })}
              checked={selected.length === items.length}
              onChange={(isOn) => setTicked(isOn ? items.map(({ id }) => id) : [])}
            />
          </div>
          {selected.length > 0 &&
            (["deviation", "retry", "discard"] as const).map((choice) => (
              <Button
                key={choice}
                variant={choice === "discard" ? "danger" : "secondary"}
                onClick={() => onDecide({ choice, items: selected })}
              >
                {t(`choices.${choice}`)}
              </Button>
            ))}
        </div>
      )}
      <ul aria-label={t("title")} className="flex flex-col gap-3">
        {items.map((item) => (
          <ReviewCard
            key={item.id}
            item={item}
            deciding={mayDecide ? decidingOn(item) : undefined}
          />
        ))}
      </ul>
    </>
  );
}

function DecidedItems({ items }: { items: DecidedItem[] }): ReactNode {
  const t = useTranslations("review");
  if (items.length === 0) {
    return (
      <EmptyState icon={History} title={t("noneDecided")}>
        {t("noneDecidedHint")}
      </EmptyState>
    );
  }
  return (
    <ul aria-label={t("lists.decided")} className="flex flex-col gap-3">
      {items.map((item) => (
        <DecidedCard key={item.id} item={item} />
      ))}
    </ul>
  );
}
