"use client";

import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { GraphqlAnswer, GraphqlRequest } from "@/lib/exchange/graphql/schemas";
import { api } from "../data/api";
import { useAction } from "../data/use-action";
import { Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { AnswerView, type Timed } from "./answer-view";
import { Editor } from "./editor";
import { SchemaBrowser } from "./schema-browser";

const panes = ["answer", "schema"] as const;

export function ExplorerScreen(): ReactNode {
  const t = useTranslations("explorer");
  const [pane, setPane] = useState<(typeof panes)[number]>("answer");
  const [last, setLast] = useState<Timed>();
  const sending = useAction(async (body: GraphqlRequest): Promise<Timed> => {
    const start = performance.now();
    const answer = await api<GraphqlAnswer>("/api/graphql", { body });
    return { answer, elapsedMs: Math.round(performance.now() - start) };
  });

  async function run(request: GraphqlRequest): Promise<void> {
    setPane("answer");
    setLast(await sending.run(request));
  }

  return (
    <Page title={t("title")} subtitle={t("subtitle")} width="wide">
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2">
        <Editor busy={sending.busy} onRun={run} />
        <div className="flex min-w-0 flex-col gap-3">
          <Segmented
            label={t("show")}
            value={pane}
            choices={panes.map((value) => ({ value, label: t(`panes.${value}`) }))}
            onChange={(next) => setPane(next)}
          />
          {pane === "answer" && (
            <AnswerView last={last} busy={sending.busy} error={sending.error} />
          )}
          {/* It stays mounted, to keep its place while a query is tried. */}
          <div hidden={pane !== "schema"}>
            <SchemaBrowser />
          </div>
        </div>
      </div>
    </Page>
  );
}
