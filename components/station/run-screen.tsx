"use client";

import { useLiveQuery } from "dexie-react-hooks";
import { CircleCheck } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { correctable } from "@/lib/sync/client/corrections";
import type { OutboxEntry } from "@/lib/sync/client/storage";
import { ReplicaGate } from "../data/replica-gate";
import { useUser } from "../data/session";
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
  /** The last try at saving this run, if it is in review. The next save replaces it. */
  refused: OutboxEntry | undefined;
}

async function open(id: string, userId: string): Promise<Opened> {
  const refused = (await correctable(tablet.storage, userId)).findLast(
    ({ type, input }) => ["run.update", "run.end"].includes(type) && (input as SentRun).run === id,
  );
  return { context: await readRunContext(view, id), refused };
}

export function RunScreen(): ReactNode {
  const t = useTranslations("station");
  const id = useSearchParams().get("id") ?? "";
  const user = useUser();
  const opened = useLiveQuery(() => open(id, user.id), [id, user.id]);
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
  return (
    draft && <RunForm {...{ context, draftKey, draft, update, notice }} replaces={refused?.id} />
  );
}
