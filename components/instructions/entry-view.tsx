import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Entry, Field } from "@/lib/features/instructions/schemas";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { useFieldText } from "./use-field-text";

/** One confirmation or correction: its values, its breaches, and who made it when. */
export function EntryView({
  entry,
  fields,
  isSuperseded,
}: {
  entry: Entry;
  fields: Field[];
  isSuperseded: boolean;
}): ReactNode {
  const t = useTranslations("instructions");
  const text = useFieldText();
  const { exactTime } = useFormat();
  const act = { who: entry.by, time: exactTime(entry.time), reason: entry.reason ?? "" };
  return (
    <div className="flex flex-col gap-1 border-l-2 pl-3">
      {fields.length > 0 && (
        <dl className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-x-6 gap-y-2">
          {fields.map((field) => {
            const isBreach = entry.breaches.some((breach) => breach.field === field.key);
            const value = text.value(field, entry.values[field.key], isBreach);
            return (
              <div key={field.key} className="min-w-0">
                <dt className="text-sm text-muted">{field.label}</dt>
                <dd className="flex flex-wrap items-center gap-x-2 font-medium tabular-nums">
                  {isSuperseded ? <del>{value}</del> : value}
                  {isBreach && (
                    <Badge tone="bad" icon={CircleAlert}>
                      {t("breach")}
                    </Badge>
                  )}
                </dd>
                <dd className="text-sm text-muted">{text.specification(field)}</dd>
              </div>
            );
          })}
        </dl>
      )}
      {entry.comment && <p className="whitespace-pre-line">{entry.comment}</p>}
      <p className="text-sm text-muted">{t(entry.reason ? "correctedBy" : "confirmedBy", act)}</p>
    </div>
  );
}
