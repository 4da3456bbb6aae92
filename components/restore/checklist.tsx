import { PenLine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RestoreReport } from "@/lib/features/restore/schemas";
import { limits } from "@/lib/kernel/limits";
import { Button, LinkButton } from "../ui/button";
import { Card, Section } from "../ui/page";
import { ReasonDialog } from "./reason-dialog";

export function Checklist({
  number,
  report,
}: {
  number: number;
  report: RestoreReport;
}): ReactNode {
  const t = useTranslations("restore");
  const [isSigning, setIsSigning] = useState(false);
  const { tablets, queued, inReview } = report;
  const unheard = tablets.filter(({ deliveredAt }) => !deliveredAt).length;
  return (
    <Section title={t("steps")}>
      <Card className="flex flex-col gap-4 p-4">
        <ol className="flex list-decimal flex-col gap-2 pl-6">
          <li>
            {t("step.tablets", { count: unheard })}{" "}
            {queued > 0 &&
              t("step.queued", { count: queued, seconds: limits.restoreGatherSeconds })}
          </li>
          <li>{t("step.desk")}</li>
          <li>{t("step.revoke")}</li>
          <li>{t("step.review", { count: inReview })}</li>
        </ol>
        <div className="flex flex-wrap justify-end gap-2">
          {inReview > 0 && <LinkButton href="/review">{t("openReview")}</LinkButton>}
          <Button
            variant="primary"
            icon={PenLine}
            disabled={queued > 0}
            onClick={() => setIsSigning(true)}
          >
            {t("signOff")}
          </Button>
        </div>
      </Card>
      {isSigning && (
        <ReasonDialog
          title={t("signOff")}
          description={t("signOffHint")}
          label={t("whatChecked")}
          type="restore.sign-off"
          input={{ number }}
          onClose={() => setIsSigning(false)}
        />
      )}
    </Section>
  );
}
