import { History, PenLine, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ProductionCommand } from "@/lib/features/reversal/schemas";
import { NeedsServer, QueryView } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { ListExport } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { cardClass, EmptyState } from "../ui/page";
import { Pager, usePages } from "../data/pager";
import { useCommandColumns } from "./command-columns";
import { Working } from "./working";

/** Production commands, newest first, with Reverse where the user has the right. */
export function CommandList({ lot, perPage }: { lot?: string; perPage: number }): ReactNode {
  const t = useTranslations("handling.history");
  const pages = usePages(lot ?? "");
  const [reversing, setReversing] = useState<ProductionCommand>();
  const path = href("/api/commands", { lot, limit: String(perPage), cursor: pages.cursors.at(-1) });
  const query = useApi<{ commands: ProductionCommand[]; next: string | null }>(path);
  const columns = useCommandColumns();
  return (
    <>
      <QueryView query={query}>
        {({ commands, next }) =>
          commands.length === 0 ? (
            <EmptyState icon={History} title={t("none")}>
              {t("noneHint")}
            </EmptyState>
          ) : (
            <>
              <ListExport
                label={t("title")}
                columns={columns}
                rows={commands}
                pages={{ path, field: "commands" }}
              />
              <ul className={`${cardClass} divide-y`}>
                {commands.map((command) => (
                  <CommandRow
                    key={command.id}
                    command={command}
                    onReverse={() => setReversing(command)}
                  />
                ))}
              </ul>
              <Pager pages={pages} next={next} />
            </>
          )
        }
      </QueryView>
      {reversing && <ReverseDialog original={reversing} onClose={() => setReversing(undefined)} />}
    </>
  );
}

function CommandRow({
  command,
  onReverse,
}: {
  command: ProductionCommand;
  onReverse(): void;
}): ReactNode {
  const t = useTranslations("handling.history");
  const correction = useTranslations("lotPage")("correction");
  const format = useFormat();
  const { type, message, who, when, reason, reversedBy, mayReverse } = command;
  return (
    <li className="flex items-center gap-3 px-4 py-2">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">{message}</p>
        <p className="text-sm text-muted">
          {[format.time(when), who, reason].filter(Boolean).join(" · ")}
        </p>
        {reversedBy && (
          <p className="text-sm text-muted">
            {t("reversedBy", { ...reversedBy, when: format.time(reversedBy.when) })}
          </p>
        )}
      </div>
      {type === "run.correct" && (
        <Badge tone="warn" icon={PenLine}>
          {correction}
        </Badge>
      )}
      {reversedBy && (
        <Badge tone="warn" icon={Undo2}>
          {t("reversed")}
        </Badge>
      )}
      {mayReverse && (
        <Button icon={Undo2} aria-label={t("reverseThis", { message })} onClick={onReverse}>
          {t("reverse")}
        </Button>
      )}
    </li>
  );
}

function ReverseDialog({
  original,
  onClose,
}: {
  original: ProductionCommand;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("handling");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [reason, setReason] = useState("");

  async function reverse(): Promise<void> {
    if (await command.run("command.reverse", { command: original.id, reason })) onClose();
  }

  const reasonError = command.fieldError("reason");
  return (
    <Dialog title={t("history.reverse")} description={original.message} onClose={onClose}>
      <Form onSubmit={reverse}>
        <TextField
          label={t("field.reason")}
          hint={t("history.final")}
          error={reasonError}
          value={reason}
          onChange={setReason}
        />
        {!isOnline && <NeedsServer />}
        {command.busy && <Working />}
        {command.error && !reasonError && <Notice tone="bad">{command.error}</Notice>}
        <Button
          type="submit"
          variant="primary"
          size="large"
          busy={command.busy}
          disabled={!isOnline}
        >
          {t("history.reverse")}
        </Button>
      </Form>
    </Dialog>
  );
}
