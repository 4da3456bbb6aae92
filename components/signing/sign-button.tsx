import { PenLine } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SignatureRequest } from "@/lib/features/signatures/schemas";
import { useIsOnline } from "../data/tablet";
import { Button } from "../ui/button";

const SigningDialog = dynamic(
  () => import("./signing-dialog").then((loaded) => loaded.SigningDialog),
  { loading: () => null },
);

/** Shown to everyone, because the signer need not be the person who is logged in. */
export function SignButton({ request }: { request: SignatureRequest }): ReactNode {
  const t = useTranslations("signing");
  const isOnline = useIsOnline();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      {request.state === "pending" && (
        <Button
          variant="primary"
          icon={PenLine}
          disabled={!isOnline}
          onClick={() => setIsOpen(true)}
        >
          {t("sheet.sign")}
        </Button>
      )}
      {isOpen && <SigningDialog requestId={request.id} onClose={() => setIsOpen(false)} />}
    </>
  );
}
