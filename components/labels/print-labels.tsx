import { Printer } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useMay } from "../data/session";
import { Button } from "../ui/button";

const PrintDialog = dynamic(async () => (await import("./print-dialog")).PrintDialog, {
  ssr: false,
});

/** A button that loads the rest when it is pressed. `contents` starts on all that is inside. */
export function PrintLabels({
  lotIds,
  contents = false,
}: {
  lotIds: readonly string[];
  contents?: boolean;
}): ReactNode {
  const t = useTranslations("labels");
  const [isOpen, setIsOpen] = useState(false);
  if (!useMay("labels.print") || lotIds.length === 0) return null;
  return (
    <>
      <Button icon={Printer} onClick={() => setIsOpen(true)}>
        {t("print", { count: contents ? 2 : lotIds.length })}
      </Button>
      {isOpen && <PrintDialog subject={{ lotIds, contents }} onClose={() => setIsOpen(false)} />}
    </>
  );
}
