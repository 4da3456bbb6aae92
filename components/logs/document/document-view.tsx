import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { inWords } from "@/lib/features/logs/in-words";
import { isGroup } from "./shape";

const rowsShown = 50;

/** Any command's input, as labelled values. */
export function DocumentView({ value }: { value: unknown }): ReactNode {
  const t = useTranslations();
  if (Array.isArray(value)) {
    return (
      <ol className="flex flex-col gap-1">
        {value.slice(0, rowsShown).map((row, index) => (
          <li key={index} className={isGroup(row) ? "border-l-2 pl-3" : undefined}>
            <DocumentView value={row} />
          </li>
        ))}
        {value.length > rowsShown && (
          <li className="text-muted">
            {t("ui.shownOf", { shown: rowsShown, total: value.length })}
          </li>
        )}
      </ol>
    );
  }
  if (typeof value === "boolean") return t(`logs.document.${value}`);
  if (!isGroup(value)) return <span className="wrap-anywhere">{String(value ?? "–")}</span>;
  if (Object.keys(value).length === 0) return t("logs.document.empty");
  return (
    <dl className="grid grid-cols-[fit-content(40%)_minmax(0,1fr)] gap-x-4 gap-y-1">
      {Object.entries(value).map(([name, cell]) => (
        <div key={name} className="contents">
          <dt className="font-normal text-muted wrap-break-word">{inWords(name)}</dt>
          <dd className="font-medium">
            <DocumentView value={cell} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
