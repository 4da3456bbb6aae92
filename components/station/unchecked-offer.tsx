import { CircleHelp } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import type { StationSlot } from "./run-context";
import type { UnknownLot } from "./use-lot-entry";

/** An unknown code is most often a mis-scan, so using it takes a look at its name and a tap. */
export function UncheckedOffer({
  lot: { name, slots },
  onUse,
}: {
  lot: UnknownLot;
  onUse(slot: StationSlot): void;
}): ReactNode {
  const t = useTranslations("station.unchecked");
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button size="large" icon={CircleHelp} onClick={() => setIsOpen(true)}>
        {t("offer")}
      </Button>
      {isOpen && (
        <Dialog
          title={t("title", { name })}
          description={t("explanation")}
          // A scanner's Enter must not press a button.
          focusesFirstField={false}
          onClose={() => setIsOpen(false)}
        >
          {slots.map((slot) => (
            <Button key={slot.name} size="large" onClick={() => onUse(slot)}>
              {t("useAs", { slot: slot.name })}
            </Button>
          ))}
        </Dialog>
      )}
    </>
  );
}
