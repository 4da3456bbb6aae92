import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "../data/store";
import { Dialog } from "../ui/dialog";
import { layoutQuestion } from "./scan-intake";
import { ScanChoices } from "./scan-text";

/** Asks which text is on the label, when scanner and tablet may disagree about the keyboard. */
export function LayoutQuestion(): ReactNode {
  const t = useTranslations("scanning.layout");
  const question = useStore(layoutQuestion);
  if (!question) return null;
  return (
    <Dialog
      title={t("title")}
      description={t("why")}
      focusesFirstField={false}
      onClose={() => layoutQuestion.set(null)}
    >
      <ScanChoices texts={question.texts} onPick={question.answer} />
      <p className="text-sm text-muted">{t("remedy")}</p>
    </Dialog>
  );
}
