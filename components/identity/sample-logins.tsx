import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LoginHints } from "@/lib/features/identity/schemas";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import type { useEnter } from "./use-enter";

/** One tap for each role, in the sample plant alone. */
export function SampleLogins({ enter }: { enter: ReturnType<typeof useEnter> }): ReactNode {
  const t = useTranslations();
  const samples = useApi<LoginHints>("/api/login", { live: false }).data?.body.sampleLogins ?? [];
  if (samples.length === 0) return null;
  return (
    <section className="flex flex-col gap-2">
      <h2 className="text-center text-sm text-muted">{t("identity.sample")}</h2>
      <div className="grid grid-cols-2 gap-2">
        {samples.map(({ login, password }) => (
          <Button key={login} disabled={enter.busy} onClick={() => enter.run({ login, password })}>
            {t(`ui.role.${login}`)}
          </Button>
        ))}
      </div>
    </section>
  );
}
