import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useIsOnline } from "../data/tablet";
import { Button, buttonClass } from "../ui/button";

/** A report from the server, with its times in this device's zone. The browser streams it to disk. */
export function DownloadButton({
  route,
  children,
}: {
  route: string;
  children: string;
}): ReactNode {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  if (!useIsOnline()) {
    return (
      <Button icon={Download} disabled>
        {children}
      </Button>
    );
  }
  return (
    <a href={`${route}&${new URLSearchParams({ timeZone })}`} download className={buttonClass({})}>
      <Download className="size-5" />
      {children}
    </a>
  );
}
