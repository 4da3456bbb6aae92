import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { useUser } from "../data/session";
import { href, Link } from "../ui/link";
import { jobs, jobsFor } from "./jobs";

/** The jobs that the user may do. Given a lot, those that apply to it, each opening with it. */
export function JobTiles({ lot }: { lot?: Lot }): ReactNode {
  const t = useTranslations("handling");
  const names = jobsFor(useUser(), lot);
  if (names.length === 0) return null;
  return (
    <nav aria-label={t("jobs")} className="grid grid-cols-3 gap-2 sm:grid-cols-5 md:grid-cols-7">
      {names.map((name) => {
        const Icon = jobs[name].icon;
        return (
          <Link
            key={name}
            href={href(`/lots/${name}`, { lot: lot?.name })}
            className="flex min-h-20 flex-col items-center justify-center gap-1 rounded-xl border border-edge bg-surface p-2 text-center font-semibold active:bg-sunken"
          >
            <Icon className="size-6" />
            {t(`job.${name}.title`)}
          </Link>
        );
      })}
    </nav>
  );
}
