import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { pendingActions } from "@/lib/features/signatures/replica";
import { runTable } from "@/lib/features/runs/replica";
import { useUser } from "../data/session";
import { useView } from "../data/tablet";
import { Card, Section } from "../ui/page";
import { RequestBadge } from "./badges";
import { useRequestText } from "./request-text";
import { SignButton } from "./sign-button";

/** Work that waits for signatures: that of a station's runs, and the present person's other work. */
export function WaitingActions({ equipment }: { equipment: string }): ReactNode {
  const t = useTranslations("signing.station");
  const text = useRequestText();
  const { name } = useUser();
  const requests = useView(
    async (view) => {
      const runs = new Set((await view.find(runTable, "open", equipment)).map(({ id }) => id));
      return (await pendingActions(view)).filter(({ run, openedBy }) =>
        run ? runs.has(run) : openedBy === name,
      );
    },
    [equipment, name],
  );
  if (!requests?.length) return null;
  return (
    <Section title={t("waiting")}>
      <Card className="divide-y">
        {requests.map((request) => (
          <div key={request.id} className="flex flex-wrap items-center gap-3 px-4 py-3">
            <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
              <p className="font-semibold">{text.title(request)}</p>
              <p className="text-sm text-muted">{text.opening(request)}</p>
            </div>
            <RequestBadge request={request} />
            <SignButton request={request} />
          </div>
        ))}
      </Card>
    </Section>
  );
}
