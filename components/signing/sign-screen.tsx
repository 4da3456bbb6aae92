"use client";

import { CircleCheck, PenLine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OpenSlot } from "@/lib/features/signatures/schemas";
import { Paged } from "../data/paging";
import { useApi } from "../data/use-api";
import { ReviewNotice } from "../review/review-notice";
import { ListExport } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { Notice } from "../ui/notice";
import { cardClass, EmptyState, Page, Section } from "../ui/page";
import { openSheet } from "./open-sheet";
import { OutputNames } from "./output-names";
import { useRequestText } from "./request-text";
import { SigningDialog } from "./signing-dialog";
import { useSlotColumns } from "./slot-columns";

interface Listed {
  slots: OpenSlot[];
  next: string | null;
}

const path = "/api/signature-requests";

export function SignScreen(): ReactNode {
  const t = useTranslations("signing.list");
  // The one on the sheet, then those that were below it, so that they can be read in a row.
  const [[current, ...following], setQueue] = useState<OpenSlot[]>([]);
  const [lastSigned, setLastSigned] = useState<string>();
  const own = useApi<Listed>(href(path, { own: "true" })).data?.body.slots ?? [];
  const columns = useSlotColumns();

  function review(queue: OpenSlot[], signed?: string): void {
    setLastSigned(signed);
    setQueue(queue);
  }

  return (
    <Page title={t("title")} subtitle={t("subtitle")}>
      {lastSigned && !current && <Notice tone="good">{lastSigned}</Notice>}
      <ReviewNotice />
      <Paged<Listed> path={path}>
        {({ slots }, filtered, isFirstPage) =>
          slots.length === 0 ? (
            <EmptyState icon={CircleCheck} title={t(isFirstPage ? "empty" : "emptyPage")}>
              {t("emptyHint")}
            </EmptyState>
          ) : (
            <>
              <ListExport
                label={t("title")}
                columns={columns}
                rows={slots}
                pages={{ path: filtered, field: "slots" }}
              />
              <Rows label={t("title")} slots={slots} onSign={(at) => review(slots.slice(at))} />
            </>
          )
        }
      </Paged>
      {own.length > 0 && (
        <Section title={t("own")}>
          <Rows label={t("own")} slots={own} onSign={(_, slot) => void openSheet(slot.request)} />
        </Section>
      )}
      {current && (
        <SigningDialog
          key={current.request}
          requestId={current.request}
          slot={current.slot}
          note={lastSigned && t("following", { signed: lastSigned })}
          onSkip={following.length > 0 ? () => review(following) : undefined}
          onSigned={({ message }) => review(following, message)}
          onClose={() => review([], lastSigned)}
        />
      )}
    </Page>
  );
}

function Rows({
  label,
  slots,
  onSign,
}: {
  label: string;
  slots: OpenSlot[];
  onSign(index: number, slot: OpenSlot): void;
}): ReactNode {
  const t = useTranslations("signing");
  const format = useFormat();
  const text = useRequestText();
  return (
    <ul aria-label={label} className={`${cardClass} divide-y`}>
      {slots.map((slot, index) => {
        const title = text.title({ type: slot.type, runName: slot.name });
        return (
          <li key={slot.request} className="flex items-center gap-4 p-4">
            <div className="min-w-0 flex-1 wrap-anywhere">
              <p className="text-lg font-medium">
                {slot.run ? (
                  <TextLink href={href("/run", { id: slot.run })}>{title}</TextLink>
                ) : (
                  title
                )}
              </p>
              <p className="flex flex-wrap gap-x-3">
                {slot.outputs.total > 0 && <OutputNames outputs={slot.outputs} />}
                <span className="text-muted">{slot.equipment}</span>
              </p>
              <p className="text-sm text-muted">
                {t("list.asked", {
                  time: format.time(slot.openedAt),
                  name: slot.openedBy,
                  meaning: slot.meaning,
                })}
              </p>
            </div>
            <Badge>{`${slot.signed}/${slot.total}`}</Badge>
            <Button
              variant="primary"
              size="large"
              icon={PenLine}
              onClick={() => onSign(index, slot)}
            >
              {t("sheet.sign")}
            </Button>
          </li>
        );
      })}
    </ul>
  );
}
