import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OutputSummary } from "@/lib/features/signatures/schemas";

export function OutputNames({ outputs: { names, total } }: { outputs: OutputSummary }): ReactNode {
  const t = useTranslations("signing");
  if (total === 0) return "–";
  const more = total > names.length ? [t("moreOutputs", { count: total - names.length })] : [];
  return (
    <span className="inline-flex flex-wrap gap-x-3">
      {[...names, ...more].map((text, index) => (
        <span key={index}>{text}</span>
      ))}
    </span>
  );
}
