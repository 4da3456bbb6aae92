import { Pencil, RotateCw, ShieldAlert, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { editableTypes, type OpenItem } from "@/lib/features/review/schemas";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { CheckboxField } from "../ui/field";
import { Notice } from "../ui/notice";
import { cardClass } from "../ui/page";
import { canDeviate, type Choice } from "./decision-dialog";
import { Entered, Side, sidesClass, useWorkTitle, WorkFacts } from "./work-summary";

export function ReviewCard({
  item,
  deciding,
}: {
  item: OpenItem;
  /** Left out for someone who may only read. */
  deciding?: { isSelected: boolean; onSelect(isOn: boolean): void; onChoose(choice: Choice): void };
}): ReactNode {
  const t = useTranslations("review");
  const titleOf = useWorkTitle();
  const { competing } = item;
  const flags = item.flags.filter((flag) => t.has(`flags.${flag}`));
  return (
    <li aria-label={titleOf(item)} className={`${cardClass} flex flex-col gap-3 p-4`}>
      <div className="flex flex-wrap items-center gap-x-3">
        <h2 className="min-w-0 flex-1 basis-48 text-lg font-semibold wrap-anywhere">
          {titleOf(item)}
        </h2>
        {flags.map((flag) => (
          <Badge key={flag} tone="warn">
            {t(`flags.${flag}`)}
          </Badge>
        ))}
        {deciding && (
          <CheckboxField
            label={t("select")}
            checked={deciding.isSelected}
            onChange={deciding.onSelect}
          />
        )}
      </div>
      <Notice tone="warn">{item.reason}</Notice>
      <div className={sidesClass}>
        <Side heading={t("recorded")}>
          <Entered work={item} />
          <WorkFacts work={item} />
        </Side>
        {competing && (
          <Side heading={t("competing")}>
            <p className="font-medium wrap-anywhere">{titleOf(competing)}</p>
            <Entered work={competing} />
            <WorkFacts work={competing} />
          </Side>
        )}
      </div>
      <Dependants item={item} />
      {deciding && (
        <div className="flex flex-wrap gap-2">
          {canDeviate(item) && (
            <Button icon={ShieldAlert} onClick={() => deciding.onChoose("deviation")}>
              {t("choices.deviation")}
            </Button>
          )}
          {editableTypes.includes(item.type) && (
            <Button icon={Pencil} onClick={() => deciding.onChoose("edit")}>
              {t("choices.edit")}
            </Button>
          )}
          <Button icon={RotateCw} onClick={() => deciding.onChoose("retry")}>
            {t("choices.retry")}
          </Button>
          <Button variant="danger" icon={Trash2} onClick={() => deciding.onChoose("discard")}>
            {t("choices.discard")}
          </Button>
        </div>
      )}
    </li>
  );
}

function Dependants({ item: { dependants, dependantCount } }: { item: OpenItem }): ReactNode {
  const t = useTranslations("review");
  const titleOf = useWorkTitle();
  if (dependantCount === 0) return null;
  return (
    <Side heading={t("waiting", { count: dependantCount })}>
      <ul>
        {dependants.map((dependant) => (
          <li key={dependant.id}>
            <Disclosure title={titleOf(dependant)}>
              <Entered work={dependant} />
              <WorkFacts work={dependant} />
            </Disclosure>
          </li>
        ))}
      </ul>
      {dependantCount > dependants.length && (
        <p>{t("more", { count: dependantCount - dependants.length })}</p>
      )}
    </Side>
  );
}
