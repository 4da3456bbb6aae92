import { ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Card } from "../ui/page";

/** A card of fields for each item, with buttons to add, remove and, if wanted, reorder. */
export function ListEditor<Item>({
  items,
  title,
  addLabel,
  isOrdered = false,
  blank,
  onChange,
  children,
}: {
  items: Item[];
  title(number: number): string;
  addLabel: string;
  isOrdered?: boolean;
  blank(): Item;
  onChange(items: Item[]): void;
  children(item: Item, change: (fields: Partial<Item>) => void): ReactNode;
}): ReactNode {
  const t = useTranslations("workflows");
  return (
    <div className="flex flex-col gap-2">
      {items.map((item, index) => {
        const name = title(index + 1);
        const others = items.toSpliced(index, 1);
        return (
          <Card key={index} role="group" aria-label={name} className="flex flex-col gap-2 p-3">
            <div className="-my-1 flex items-center">
              <p className="flex-1 font-semibold">{name}</p>
              {isOrdered && index > 0 && (
                <Button
                  variant="quiet"
                  icon={ArrowUp}
                  aria-label={t("moveUp", { name })}
                  onClick={() => onChange(others.toSpliced(index - 1, 0, item))}
                />
              )}
              <Button
                variant="quiet"
                icon={Trash2}
                aria-label={t("remove", { name })}
                onClick={() => onChange(others)}
              />
            </div>
            {children(item, (fields) => onChange(items.with(index, { ...item, ...fields })))}
          </Card>
        );
      })}
      <Button icon={Plus} className="self-start" onClick={() => onChange([...items, blank()])}>
        {addLabel}
      </Button>
    </div>
  );
}
