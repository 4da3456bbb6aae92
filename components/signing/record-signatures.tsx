import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SignatureRequest } from "@/lib/features/signatures/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { RequestBadge } from "./badges";
import { useRequestText } from "./request-text";
import { SignButton } from "./sign-button";
import { SignatureList } from "./signature-list";

/** Every request about a run (by id) or a lot (by name), newest first. With none, nothing shows. */
export function RecordSignatures(record: { run: string } | { lot: string }): ReactNode {
  const t = useTranslations("signing");
  const mayRead = useMay("runs.read");
  const query = useApi<{ requests: SignatureRequest[] }>(
    mayRead ? href("/api/signatures", record) : null,
  );
  if (!query.error && !query.data?.body.requests.length) return null;
  return (
    <Section title={t("run.signatures")}>
      <QueryView query={query}>
        {({ requests }) => requests.map((each) => <RequestCard key={each.id} request={each} />)}
      </QueryView>
    </Section>
  );
}

export function RequestCard({ request }: { request: SignatureRequest }): ReactNode {
  const t = useTranslations("signing.request");
  const text = useRequestText();
  const isOnline = useIsOnline();
  const command = useCommand();
  const canAskAgain =
    useMay("signatures.sign") &&
    request.subject.kind === "run" &&
    !request.isReplaced &&
    ["rejected", "aborted", "expired"].includes(request.state);
  const heading = (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-56">
        <h3 className="font-semibold">{text.title(request)}</h3>
        <p className="text-sm text-muted">{text.opening(request)}</p>
      </div>
      <RequestBadge request={request} />
      {canAskAgain && (
        <Button
          busy={command.busy}
          disabled={!isOnline}
          onClick={() => void command.run("signature.ask-again", { request: request.id })}
        >
          {t("askAgain")}
        </Button>
      )}
      <SignButton request={request} />
    </div>
  );
  return (
    <>
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <SignatureList request={request} heading={heading} />
    </>
  );
}
