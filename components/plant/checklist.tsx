import { Check, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { setUpSteps, type SetUpProgress } from "@/lib/features/master-data/schemas";
import { Badge } from "../ui/badge";
import { LinkButton } from "../ui/button";
import { cardClass, Section } from "../ui/page";

const paths: Record<keyof SetUpProgress, string> = {
  equipment: "/plant/equipment",
  materials: "/plant/materials",
  operations: "/plant/operations",
  lots: "/lots/receive",
  runs: "/station",
};

export function Checklist({ progress }: { progress: SetUpProgress }): ReactNode {
  const t = useTranslations("plant.checklist");
  const next = setUpSteps.find((step) => !progress[step]);
  return (
    <Section title={t("title")}>
      <ol className={`${cardClass} divide-y`}>
        {setUpSteps.map((step, index) => (
          <li key={step} className="flex flex-wrap items-center gap-x-4 gap-y-2 p-4">
            <span className="grid size-9 place-items-center rounded-full bg-sunken font-semibold">
              {index + 1}
            </span>
            <div className="min-w-0 flex-1 basis-52">
              <p className="flex items-center gap-2 font-semibold">
                {t(`${step}.title`)}
                {progress[step] && (
                  <Badge tone="good" icon={Check}>
                    {t("done")}
                  </Badge>
                )}
              </p>
              <p className="text-muted">{t(`${step}.hint`)}</p>
            </div>
            <LinkButton
              href={paths[step]}
              variant={step === next ? "primary" : "secondary"}
              className="w-44"
            >
              {t(`${step}.action`)}
            </LinkButton>
          </li>
        ))}
      </ol>
      <div className={`${cardClass} flex flex-wrap items-center gap-x-4 gap-y-2 p-4`}>
        <p className="min-w-0 flex-1 basis-52 text-muted">{t("import.hint")}</p>
        <LinkButton href="/import" icon={Upload} className="min-w-44">
          {t("import.action")}
        </LinkButton>
      </div>
    </Section>
  );
}
