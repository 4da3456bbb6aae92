import { PenLine } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SignatureRequest } from "@/lib/features/signatures/schemas";
import { Button } from "../ui/button";
import { openSheet } from "./open-sheet";

/** Shown to everyone, because the signer need not be the person who is logged in. */
export function SignButton({ request }: { request: SignatureRequest }): ReactNode {
  const t = useTranslations("signing.sheet");
  const isPending = request.state === "pending";
  return (
    <Button
      variant={isPending ? "primary" : "quiet"}
      icon={isPending ? PenLine : undefined}
      onClick={() => void openSheet(request.id)}
    >
      {t(isPending ? "sign" : "view")}
    </Button>
  );
}
