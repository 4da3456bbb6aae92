import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";

/** Fields that most people never need. It starts open where one of them is already in use. */
export function Disclosure({
  title,
  startsOpen = false,
  children,
}: {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}): ReactNode {
  const [wasOpenAtFirst] = useState(startsOpen);
  return (
    <details open={wasOpenAtFirst} className="group">
      <summary className="flex min-h-12 items-center gap-2 font-medium">
        <ChevronRight className="size-5 group-open:rotate-90" />
        {title}
      </summary>
      <div className="flex flex-col gap-3">{children}</div>
    </details>
  );
}
