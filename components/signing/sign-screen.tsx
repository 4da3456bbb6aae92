"use client";

import { CircleCheck, PenLine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OpenSlot } from "@/lib/features/signatures/schemas";
import { useIsOnline } from "../data/tablet";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { Notice } from "../ui/notice";
import { cardClass, EmptyState, Page } from "../ui/page";
import { OutputNames } from "./output-names";
import { Paged } from "../data/paging";
import { SigningDialog } from "./signing-dialog";

export function SignScreen(): ReactNode {
  const t = useTranslations("signing.list");
  const [requestId, setRequestId] = useState<string>();
  const [lastSigned, setLastSigned] = useState<string>();

  function open(slot: OpenSlot): void {
    setLastSigned(undefined);
    setRequestId(slot.request);
  }

  return (
    <Page title={t("title")} subtitle={t("subtitle")}>
      {lastSigned && <Notice tone="good">{lastSigned}</Notice>}
      <Paged<{ slots: OpenSlot[]; next: string | null }> path="/api/signature-requests">
        {({ slots }, isFirstPage) =>
          slots.length === 0 ? (
            <EmptyState icon={CircleCheck} title={t(isFirstPage ? "empty" : "emptyPage")}>
              {t("emptyHint")}
            </EmptyState>
          ) : (
            <ul aria-label={t("title")} className={`${cardClass} divide-y`}>
              {slots.map((slot) => (
                <Row key={slot.request} slot={slot} onSign={() => open(slot)} />
              ))}
            </ul>
          )
        }
      </Paged>
      {requestId && (
        <SigningDialog
          requestId={requestId}
          onSigned={setLastSigned}
          onClose={() => setRequestId(undefined)}
        />
      )}
    </Page>
  );
}

function Row({ slot, onSign }: { slot: OpenSlot; onSign(): void }): ReactNode {
  const t = useTranslations("signing");
  const format = useFormat();
  const isOnline = useIsOnline();
  return (
    <li className="flex items-center gap-4 p-4">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <TextLink href={href("/run", { id: slot.run })} className="text-lg">
          {slot.name}
        </TextLink>
        <p>
          <OutputNames outputs={slot.outputs} />
          {slot.equipment && ` · ${slot.equipment}`}
        </p>
        <p className="text-sm text-muted">
          {t("list.ended", {
            time: format.time(slot.openedAt),
            name: slot.openedBy,
            meaning: slot.meaning,
          })}
        </p>
      </div>
      <Button variant="primary" size="large" icon={PenLine} disabled={!isOnline} onClick={onSign}>
        {t("sheet.sign")}
      </Button>
    </li>
  );
}
