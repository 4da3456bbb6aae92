"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { DeadEnd } from "./dead-end";

export function Crash(): ReactNode {
  const t = useTranslations("shell");
  const reload = <Button onClick={() => location.reload()}>{t("reload")}</Button>;
  return <DeadEnd reason="crash" icon={TriangleAlert} action={reload} />;
}
