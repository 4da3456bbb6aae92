import { useId, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import type { WorkLot } from "@/lib/features/review/schemas";
import { fold } from "@/lib/kernel/names";
import { useView } from "../data/tablet";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { isFields } from "./work-draft";

const suggested = 20;

/** A lot given by id or name. Once it is changed, it is given by the name that was typed. */
export function LotField({
  label,
  value,
  known,
  className,
  onChange,
}: {
  label: string;
  value: unknown;
  known: readonly WorkLot[];
  className?: string;
  onChange(name: string): void;
}): ReactNode {
  const t = useTranslations("review");
  const format = useFormat();
  const listId = useId();
  const id = isFields(value) ? String(value.id) : undefined;
  const given = useView(async (view) => (id ? view.get(lotTable, id) : undefined), [id]);
  const sentName = isFields(value) ? value.name : value;
  const name =
    given?.name ??
    known.find(({ givenId }) => givenId === id)?.name ??
    (typeof sentName === "string" ? sentName : "");
  const matches = useView(
    (view) => view.find(lotTable, "name", fold(name), { prefix: true, limit: suggested }),
    [name],
  );
  const lot = id ? given : matches?.find((each) => fold(each.name) === fold(name));
  const hint = lot && t("inStock", { quantity: format.quantity(lot.quantity, lot.unit) });
  return (
    <>
      <TextField
        {...{ label, className, onChange }}
        value={name}
        list={listId}
        required={!id}
        hint={name || !id ? hint : t("unknownLot")}
      />
      <datalist id={listId}>
        {matches?.map((match) => (
          <option key={match.id} value={match.name} />
        ))}
      </datalist>
    </>
  );
}
