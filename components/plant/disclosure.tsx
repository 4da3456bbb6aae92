import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";

/** Keeps what is seldom needed out of the way. */
export function Disclosure({
  title,
  startsOpen = false,
  children,
}: {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}): ReactNode {
  const [open] = useState(startsOpen);
  return (
    <details open={open} className="[&[open]>summary>svg]:rotate-90">
      <summary className="flex min-h-12 list-none items-center gap-2 font-semibold">
        <ChevronRight className="size-5 text-muted" />
        {title}
      </summary>
      <div className="flex flex-col gap-4 pt-2">{children}</div>
    </details>
  );
}
