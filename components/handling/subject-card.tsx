import clsx from "clsx";
import { Search, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Card, Section } from "../ui/page";
import { jobs, type JobKind } from "./jobs";
import { LotLine } from "./lot-line";
import { LotSearch } from "./lot-search";
import type { Job } from "./use-job";

/** The one lot that a job is about. */
export function SubjectCard({
  job,
  title,
  children,
}: {
  job: Job;
  title?: string;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations("handling");
  const [isPicking, setIsPicking] = useState(false);
  const { subject } = job;
  const { appliesTo }: JobKind = jobs[job.name];
  const remove = (): void =>
    job.update((draft) => ({
      ...draft,
      subject: undefined,
      fields: { ...draft.fields, quantity: undefined },
    }));
  return (
    <Section title={title ?? t("field.subject")}>
      <Card
        className={clsx("flex flex-col gap-3 p-3", job.gaps.includes("subject") && "border-bad")}
      >
        <div className="flex items-center gap-3">
          {subject ? (
            <>
              <LotLine entry={subject} />
              <Button
                variant="quiet"
                icon={X}
                aria-label={t("remove", { name: subject.name })}
                onClick={remove}
              />
            </>
          ) : (
            <>
              <p className="flex-1 text-muted">{t("noSubject")}</p>
              <Button icon={Search} onClick={() => setIsPicking(true)}>
                {t("choose")}
              </Button>
            </>
          )}
        </div>
        {children}
      </Card>
      {isPicking && <LotSearch job={job} fits={appliesTo} onClose={() => setIsPicking(false)} />}
    </Section>
  );
}
