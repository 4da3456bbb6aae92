import { LoaderCircle } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { secondMs } from "@/lib/kernel/dates";
import { useFormat, useNow } from "../ui/format";
import { Notice } from "../ui/notice";

/** Shows that a long command is still running. Its clock is not read out each second. */
export function Working(): ReactNode {
  const t = useTranslations("handling");
  const format = useFormat();
  const [since] = useState(Date.now);
  const now = useNow(secondMs);
  return (
    <Notice tone="info" icon={LoaderCircle} className="[&>svg]:animate-spin">
      {t("working")}{" "}
      <span aria-hidden className="tabular-nums">
        {format.duration(now - since)}
      </span>
    </Notice>
  );
}
