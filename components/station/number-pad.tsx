import { Delete } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { quantitySchema, trimmed, type Quantity } from "@/lib/kernel/quantity";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { FieldError, Form } from "../ui/field";
import { useFormat } from "../ui/format";

/** Only the reader's own decimal mark is taken, so that "1,234" is never read as a fraction. */
function parse(text: string, decimalMark: string): Quantity | undefined {
  const [whole, fraction, ...rest] = text.trim().split(decimalMark);
  const plain = `${whole || (fraction ? "0" : "")}${fraction ? `.${fraction}` : ""}`;
  const isValid =
    rest.length === 0 && !whole?.includes(".") && quantitySchema.safeParse(plain).success;
  return isValid ? trimmed(plain) : undefined;
}

/** A large pad for a quantity. The first key replaces the value that it opened with. */
export function NumberPad({
  title,
  description,
  unit,
  initial,
  all,
  check,
  onDone,
  onClose,
}: {
  title: string;
  description?: string;
  unit: string;
  initial: Quantity | null;
  /** Offers this amount in one tap. */
  all?: Quantity;
  /** Says what is wrong with an amount, if anything. */
  check?(quantity: Quantity): string | undefined;
  onDone(quantity: Quantity): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("station.pad");
  const { decimalMark, quantity: formatQuantity } = useFormat();
  const [typed, setTyped] = useState<string>();
  const [error, setError] = useState<string>();
  const text = typed ?? initial?.replace(".", decimalMark) ?? "";

  function type(next: string): void {
    setTyped(next);
    setError(undefined);
  }

  function finish(quantity: Quantity | undefined): void {
    const problem =
      quantity === undefined ? t("invalid", { mark: decimalMark }) : check?.(quantity);
    setError(problem);
    if (quantity !== undefined && !problem) onDone(quantity);
  }

  const key = (label: string): ReactNode => (
    <Button
      key={label}
      size="large"
      className="text-2xl!"
      onClick={() => type((typed ?? "") + label)}
    >
      {label}
    </Button>
  );

  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Form className="gap-3!" onSubmit={() => finish(parse(text, decimalMark))}>
        <label className="flex min-h-16 items-center gap-3 rounded-lg border border-edge px-4 text-3xl font-semibold focus-within:outline-2 focus-within:outline-focus">
          <input
            aria-label={t("quantity", { unit })}
            aria-invalid={error !== undefined}
            inputMode="none"
            autoComplete="off"
            value={text}
            onChange={(event) => type(event.target.value)}
            className="w-full min-w-0 bg-transparent text-right tabular-nums outline-none!"
          />
          <span className="text-xl text-muted">{unit}</span>
        </label>
        {error && <FieldError>{error}</FieldError>}
        <div className="grid grid-cols-3 gap-2">
          {[..."123456789", decimalMark, "0"].map(key)}
          <Button
            size="large"
            icon={Delete}
            aria-label={t("erase")}
            onClick={() => type(text.slice(0, -1))}
          />
        </div>
        <div className="flex gap-2">
          {all !== undefined && (
            <Button size="large" className="flex-1" onClick={() => finish(all)}>
              {t("all", { amount: formatQuantity(all, unit) })}
            </Button>
          )}
          <Button type="submit" variant="primary" size="large" className="flex-1">
            {t("done")}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
