import { Link2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Card, Page } from "../ui/page";
import { CodeForm } from "./code-form";
import { usePair } from "./use-pair";

export function NotPaired({ isRevoked }: { isRevoked: boolean }): ReactNode {
  const t = useTranslations("pairing");
  const mayPair = useMay("devices.manage");
  return (
    <Page title={t("title")} subtitle={t("why")} width="narrow">
      {isRevoked && <Notice tone="warn">{t("revoked")}</Notice>}
      {mayPair && <PairInOneTap />}
      <Card className="p-5">
        <CodeForm />
      </Card>
    </Page>
  );
}

export function PairInOneTap(): ReactNode {
  const t = useTranslations("pairing");
  const isOnline = useIsOnline();
  const pairing = usePair("pair-directly");
  return (
    <Card className="flex flex-wrap items-center gap-3 p-5">
      <p className="min-w-0 flex-1 basis-64">{t("oneTapHint")}</p>
      <Button
        variant="primary"
        icon={Link2}
        busy={pairing.busy}
        disabled={!isOnline}
        onClick={() => pairing.run((code) => ({ name: t("defaultName", { code }) }))}
      >
        {t("oneTap")}
      </Button>
      {pairing.error && (
        <Notice tone="bad" className="w-full">
          {pairing.error}
        </Notice>
      )}
    </Card>
  );
}
