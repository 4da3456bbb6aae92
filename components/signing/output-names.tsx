import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OutputSummary } from "@/lib/features/signatures/schemas";

export function OutputNames({ outputs: { names, total } }: { outputs: OutputSummary }): ReactNode {
  const t = useTranslations("signing");
  if (total === 0) return "–";
  return t("outputNames", { names: names.join(", "), more: total - names.length });
}
