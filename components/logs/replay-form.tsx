import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { CommandType, LogDetail, ReplayResult } from "@/lib/features/logs/schemas";
import { api, ApiError } from "../data/api";
import { withSendingId } from "../data/sending-id";
import { NeedsServer, QueryView } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useAction } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";
import { DocumentForm } from "./document/document-form";
import { Steps } from "./steps";

export function ReplayForm({ entry }: { entry: LogDetail }): ReactNode {
  const t = useTranslations();
  const isOnline = useIsOnline();
  const catalogue = useApi<{ types: CommandType[] }>("/api/command-types", { live: false });
  const [input, setInput] = useState(entry.input);
  const [result, setResult] = useState<ReplayResult>();
  const replay = useAction(async (apply: boolean) => {
    setResult(undefined);
    const answer = await withSendingId([entry.id, apply, input], (id) =>
      api<ReplayResult>(`/api/logs/${entry.id}/replay`, { body: { id, apply, input } }),
    );
    setResult(answer);
    if (answer.error) throw new ApiError(422, answer.error);
  });
  const isApplied = result?.status === "applied";

  if (isApplied && !result.dryRun) return <Notice tone="good">{result.message}</Notice>;
  return (
    <Form noValidate onSubmit={() => replay.run(false)}>
      <p className="text-muted">{t("logs.replayHint")}</p>
      {!isOnline && <NeedsServer />}
      {entry.original !== "refused" && (
        <Notice tone="warn">{t(`replayWarning.${entry.original}`)}</Notice>
      )}
      <QueryView query={catalogue}>
        {({ types }) => (
          <DocumentForm
            schema={
              types.find(({ type, version }) => type === entry.type && version === entry.version)
                ?.schema ?? {}
            }
            value={input}
            fieldError={replay.fieldError}
            onChange={(next) => {
              setInput(next);
              setResult(undefined);
            }}
          />
        )}
      </QueryView>
      {replay.error && <Notice tone="bad">{replay.error}</Notice>}
      {isApplied && (
        <Notice tone="info">{t("logs.wouldApply", { message: result.message })}</Notice>
      )}
      {result && result.steps.length > 0 && <Steps steps={result.steps} />}
      <div className="flex flex-wrap justify-end gap-2">
        <Button
          type="submit"
          variant={isApplied ? "secondary" : "primary"}
          busy={replay.busy}
          disabled={!isOnline}
        >
          {t("logs.dryRun")}
        </Button>
        <Button
          variant={isApplied ? "primary" : "secondary"}
          disabled={!isOnline || replay.busy}
          onClick={() => replay.run(true)}
        >
          {t("logs.apply")}
        </Button>
      </div>
    </Form>
  );
}
