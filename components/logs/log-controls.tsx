import { Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { traceLevels, type LogKind } from "@/lib/features/logs/schemas";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { SelectField } from "../ui/field";
import { Notice } from "../ui/notice";

export function LevelPicker({ level }: { level: number }): ReactNode {
  const t = useTranslations("logs");
  const isOnline = useIsOnline();
  const change = useCommand();
  return (
    <SelectField
      label={t("level")}
      className="w-56"
      value={String(level)}
      choices={traceLevels.map((each) => ({ value: String(each), label: t(`levels.${each}`) }))}
      disabled={!isOnline || change.busy}
      error={change.error}
      onChange={(next) => void change.run("log.set-level", { level: Number(next) })}
    />
  );
}

export function ClearButton({ kind }: { kind: LogKind }): ReactNode {
  const t = useTranslations();
  const isOnline = useIsOnline();
  const clear = useCommand();
  const [isAsking, setIsAsking] = useState(false);
  const confirm = async (): Promise<void> => {
    if (await clear.run("log.clear", { kind })) setIsAsking(false);
  };
  return (
    <>
      <Button icon={Trash2} disabled={!isOnline} onClick={() => setIsAsking(true)}>
        {t("logs.clear")}
      </Button>
      {isAsking && (
        <Dialog
          title={t(`logs.${kind}.clear`)}
          description={t("logs.clearHint")}
          onClose={() => setIsAsking(false)}
        >
          {clear.error && <Notice tone="bad">{clear.error}</Notice>}
          <Button variant="danger" busy={clear.busy} onClick={confirm}>
            {t(`logs.${kind}.clear`)}
          </Button>
        </Dialog>
      )}
    </>
  );
}
