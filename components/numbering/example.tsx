import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { ruleInput } from "@/lib/features/numbering/schemas";
import { api } from "../data/api";
import { queries } from "../data/queries";
import { useErrorText } from "../data/wording";
import { inputOf, type Draft } from "./draft";

/** Asks the server, which alone knows where the counter stands and which names are taken. */
export function Example({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslations("numbering");
  const errorText = useErrorText();
  const body = inputOf({ ...draft, code: draft.code.trim() || t("newRule") });
  const isComplete = ruleInput.safeParse(body).success;
  const { data, error } = useQuery(
    {
      queryKey: ["live", "/api/numbering/example", body],
      enabled: isComplete,
      placeholderData: keepPreviousData,
      queryFn: ({ signal }) => api<{ example: string }>("/api/numbering/example", { body, signal }),
    },
    queries,
  );
  const problem = isComplete ? error && errorText(error) : t("incomplete");

  return (
    <div role="status" aria-label={t("nextName")} className="rounded-lg bg-sunken px-4 py-3">
      <p className="text-sm text-muted">{t("nextName")}</p>
      <p className="flex min-h-8 items-center wrap-anywhere">
        {problem ?? (
          <span className="font-mono text-2xl font-semibold">{data?.example ?? "…"}</span>
        )}
      </p>
    </div>
  );
}
