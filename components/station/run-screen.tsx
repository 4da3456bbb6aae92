"use client";

import { useLiveQuery } from "dexie-react-hooks";
import { CircleCheck } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OutboxEntry } from "@/lib/sync/client/storage";
import { ReplicaGate } from "../data/replica-gate";
import { tablet, view } from "../data/tablet";
import { useDraft } from "../data/use-draft";
import { LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import { readRunContext, type RunContext } from "./run-context";
import { draftFrom, savedDraft, type SentRun } from "./run-draft";
import { RunForm } from "./run-form";

interface Opened {
  context: RunContext | null;
  /** The last try at saving this run, if the server refused it. */
  refused: OutboxEntry | undefined;
}

async function open(id: string): Promise<Opened> {
  const last = await tablet.storage.outbox
    .filter(
      ({ type, input }) =>
        ["run.update", "run.end"].includes(type) && (input as SentRun).run === id,
    )
    .last();
  const refused = last?.state === "in-review" ? last : undefined;
  return { context: await readRunContext(view, id), refused };
}

export function RunScreen(): ReactNode {
  const t = useTranslations("station");
  const id = useSearchParams().get("id") ?? "";
  const opened = useLiveQuery(() => open(id), [id]);
  if (!opened) return null;
  const { context, refused } = opened;
  if (context?.run.status === "open")
    return <OpenRun key={id} context={context} refused={refused} />;

  const back = (
    <LinkButton href="/station" variant="primary" size="large">
      {t("toStation")}
    </LinkButton>
  );
  return (
    <ReplicaGate>
      <Page title={context?.operation.name ?? t("run")} width="narrow">
        <EmptyState icon={CircleCheck} title={t("notOpen")} action={back} />
      </Page>
    </ReplicaGate>
  );
}

function OpenRun({ context, refused }: Opened & { context: RunContext }): ReactNode {
  const t = useTranslations("station");
  const draftKey = `run ${context.run.id}`;
  const blank = savedDraft(context.run, context.operation);
  const [draft, update] = useDraft(
    draftKey,
    refused ? draftFrom(refused.input as SentRun, blank) : blank,
  );
  const notice = refused?.error && (
    <Notice tone="warn">
      {t(refused.type === "run.end" ? "refusedEnd" : "refusedUpdate", {
        reason: refused.error.message,
      })}
    </Notice>
  );
  return draft && <RunForm {...{ context, draftKey, draft, update, notice }} />;
}
