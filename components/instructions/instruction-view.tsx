import { Circle, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fieldsInRun } from "@/lib/features/instructions/judge";
import { entriesOf, openItems } from "@/lib/features/instructions/progress";
import type { InstructionRecord, Item } from "@/lib/features/instructions/schemas";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { cardClass } from "../ui/page";
import { EntryView } from "./entry-view";
import { Picture } from "./picture";
import { useFieldText } from "./use-field-text";

/** One run's copy of an instruction, as the station, the run's page and its signer all see it. */
export function InstructionView({
  record,
  itemAction,
  children,
}: {
  record: InstructionRecord;
  itemAction?(item: Item): ReactNode;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations("instructions");
  const { exactTime } = useFormat();
  const { name, version, sections, aborted, entries } = record;
  const open = openItems(record).length;
  const breaches = entries.flatMap((entry) => entry.breaches).length;
  return (
    <section aria-label={name} className={`${cardClass} flex flex-col gap-3 p-4 wrap-anywhere`}>
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="text-lg font-semibold">{name}</h2>
        <span className="mr-auto text-sm text-muted">{t("version", { version })}</span>
        {breaches > 0 && <Badge tone="bad">{t("breaches", { count: breaches })}</Badge>}
        {!aborted && <Badge tone={open > 0 ? "warn" : "good"}>{t("open", { count: open })}</Badge>}
      </div>
      {aborted && (
        <Notice tone="warn">{t("abortedBy", { ...aborted, time: exactTime(aborted.time) })}</Notice>
      )}
      {sections.map(({ title, items }, index) => (
        <div key={index}>
          <h3 className="text-sm font-semibold tracking-wide text-muted uppercase">{title}</h3>
          <ul className="divide-y">
            {items.map((item) => (
              <ItemView key={item.number} {...{ record, item }} action={itemAction?.(item)} />
            ))}
          </ul>
        </div>
      ))}
      {children}
    </section>
  );
}

function ItemView({
  record,
  item,
  action,
}: {
  record: InstructionRecord;
  item: Item;
  action: ReactNode;
}): ReactNode {
  const t = useTranslations("instructions");
  const text = useFieldText();
  const { exactTime } = useFormat();
  const entries = entriesOf(record, item.number);
  const fields = fieldsInRun(item, record.limits);
  const isDone = entries.length > 0;
  const Mark = isDone ? CircleCheck : Circle;
  const ownLimits = record.limits.flatMap(({ item: number, low, high, target, ...act }) => {
    const field = number === item.number && fields.find(({ key }) => key === act.field);
    if (!field) return [];
    const limits = text.specification({ ...field, low, high, target }) || t("noLimits");
    return t("ownLimits", { ...act, label: field.label, limits, time: exactTime(act.time) });
  });

  return (
    <li className="flex flex-col gap-2 py-3">
      <div className="flex items-center gap-3">
        <Mark
          role="img"
          aria-label={t(isDone ? "isDone" : "isOpen")}
          className={`size-6 shrink-0 ${isDone ? "text-good" : "text-muted"}`}
        />
        <p className="min-w-0 flex-1 font-medium whitespace-pre-line">
          {item.number}. {item.text} {!item.required && <Badge>{t("optional")}</Badge>}
        </p>
        {action}
      </div>
      <div className="flex flex-col gap-2 empty:hidden sm:pl-9">
        {item.picture && <Picture sha256={item.picture} />}
        {ownLimits.map((line, index) => (
          <Notice key={index} tone="info">
            {line}
          </Notice>
        ))}
        {entries.map((entry) => (
          <EntryView
            key={entry.revision}
            {...{ entry, fields }}
            isSuperseded={entry !== entries.at(-1)}
          />
        ))}
      </div>
    </li>
  );
}
