import clsx from "clsx";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { NumberPad } from "./number-pad";

type PadProps = Omit<ComponentProps<typeof NumberPad>, "onClose">;

/** Shows a quantity, and opens the number pad to change it. */
export function QuantityButton({ onDone, ...pad }: PadProps): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const [isOpen, setIsOpen] = useState(false);
  const { title, initial, unit } = pad;
  const shown = initial === null ? t("enterAmount", { unit }) : format.quantity(initial, unit);
  return (
    <>
      <Button
        aria-label={t("quantityOf", { name: title, amount: shown })}
        className={clsx("min-w-28", initial !== null && "text-lg font-semibold tabular-nums")}
        onClick={() => setIsOpen(true)}
      >
        {shown}
      </Button>
      {isOpen && (
        <NumberPad
          {...pad}
          onClose={() => setIsOpen(false)}
          onDone={(quantity) => {
            setIsOpen(false);
            onDone(quantity);
          }}
        />
      )}
    </>
  );
}
