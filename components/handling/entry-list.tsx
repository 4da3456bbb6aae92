import { useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import { Search, X } from "lucide-react";
import { useRef, useState, type ClipboardEvent, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Card, Section } from "../ui/page";
import { splitNames, type Entry } from "./job-draft";
import { LotLine } from "./lot-line";
import { LotSearch } from "./lot-search";
import type { Job } from "./use-job";

interface RowProps {
  job: Job;
  title: string;
  /** A control for each row, such as its quantity. */
  control?(entry: Entry): ReactNode;
}

/** A job's lots or new names, newest first: scanned, picked, typed or pasted. */
export function EntryList({
  fits,
  parentId,
  ...rows
}: RowProps & { fits?(lot: Lot): boolean; parentId?: string }): ReactNode {
  const t = useTranslations("handling");
  const [typed, setTyped] = useState("");
  const [isPicking, setIsPicking] = useState(false);
  const { job, title } = rows;
  const isReady = !job.shape.subject || job.subject !== undefined;

  function takeTyped(): void {
    const names = splitNames(typed);
    setTyped("");
    if (names.length > 1) void job.takeNames(names);
    else if (names[0]) void job.takeCode(names[0]);
  }

  // A one-line field would lose the line ends.
  function paste(event: ClipboardEvent): void {
    const names = splitNames(event.clipboardData.getData("text"));
    if (names.length < 2) return;
    event.preventDefault();
    void job.takeNames(names);
  }

  const count = (
    <span className="text-sm text-muted tabular-nums">
      {t("list.count", { count: job.list.length })}
    </span>
  );
  return (
    <Section title={title} actions={count}>
      <Card className={clsx(job.gaps.includes("list") && "border-bad")}>
        <Form onSubmit={takeTyped} className="flex-row! flex-wrap items-end gap-2! p-3">
          <TextField
            label={t("list.add")}
            className="flex-1 basis-40"
            value={typed}
            disabled={!isReady}
            onChange={setTyped}
            onPaste={paste}
          />
          <Button type="submit" disabled={typed.trim() === ""}>
            {t("list.addAction")}
          </Button>
          {job.shape.list === "lots" && (
            <Button icon={Search} disabled={!isReady} onClick={() => setIsPicking(true)}>
              {t("list.choose")}
            </Button>
          )}
        </Form>
        {job.list.length > 0 ? (
          <Rows {...rows} />
        ) : (
          <p className="border-t p-3 text-muted">{t("list.empty")}</p>
        )}
      </Card>
      {isPicking && <LotSearch {...{ job, fits, parentId }} onClose={() => setIsPicking(false)} />}
    </Section>
  );
}

const rowHeightPx = 65;

function Rows({ job, title, control }: RowProps): ReactNode {
  const t = useTranslations("handling");
  const scroller = useRef<HTMLDivElement>(null);
  const { list } = job;
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing of it leaves this component.
  const rows = useVirtualizer({
    count: list.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeightPx,
    overscan: 4,
  });
  const remove = (entry: Entry): void =>
    job.update((draft) => ({ ...draft, list: draft.list.filter((each) => each !== entry) }));

  return (
    <div ref={scroller} className="max-h-[40dvh] overflow-y-auto">
      <ul aria-label={title} className="relative" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const entry = list.at(-1 - index) as Entry;
          return (
            <li
              key={index}
              ref={rows.measureElement}
              data-index={index}
              aria-setsize={list.length}
              aria-posinset={index + 1}
              className="absolute inset-x-0 flex items-center gap-2 border-t px-3 py-2"
              style={{ top: start }}
            >
              <LotLine entry={entry} />
              {control?.(entry)}
              <Button
                variant="quiet"
                icon={X}
                aria-label={t("remove", { name: entry.name })}
                onClick={() => remove(entry)}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
