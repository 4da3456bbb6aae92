import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isAction } from "@/lib/features/signatures/content";
import { signaturesNeeded } from "@/lib/features/signatures/schemas";
import type { ApiError } from "../data/api";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { openSheet } from "./open-sheet";
import type { Sheet } from "./use-sheet";

/**
 * For a last signature that finds more scenarios in the way: a guard was set meanwhile, or a review
 * decision carries guarded work. It opens one request for all of them.
 */
export function AskForMore({ sheet, refusal }: { sheet: Sheet; refusal?: ApiError }): ReactNode {
  const t = useTranslations("signing.sheet");
  const command = useCommand();
  const { request, content } = sheet;
  if (refusal?.body.code !== signaturesNeeded || !isAction(content)) return null;
  const { rows } = refusal.body.details as { rows: { scenario: string }[] };
  const { type, input } = content;

  async function ask(): Promise<void> {
    const asked = await command.run("signature.request", {
      action: { id: crypto.randomUUID(), type, input },
      scenarios: [...request.scenarios, ...rows.map(({ scenario }) => scenario)],
    });
    if (asked) void openSheet(asked.id);
  }

  return (
    <>
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <Button busy={command.busy} onClick={() => void ask()}>
        {t("askForMore")}
      </Button>
    </>
  );
}
