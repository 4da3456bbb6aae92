import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SignatureRequest } from "@/lib/features/signatures/schemas";
import { useAllMessages } from "../languages/english";
import { Card, Section } from "../ui/page";
import { RequestBadge } from "./badges";
import { useRequestText } from "./request-text";
import { SignButton } from "./sign-button";

export function WaitingList({ requests }: { requests: SignatureRequest[] }): ReactNode {
  useAllMessages();
  const t = useTranslations("signing.station");
  const text = useRequestText();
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
