import type { ReactNode } from "react";
import { Logo } from "../shell/logo";
import { Card } from "../ui/page";

/** The frame of the pages that come before a login. */
export function EntryCard({
  title,
  below,
  children,
}: {
  title: string;
  below?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-md flex-col justify-center gap-5 p-4">
      <div className="flex items-center justify-center gap-3 text-2xl font-semibold tracking-tight">
        <Logo size={40} />
        Lotline
      </div>
      <Card className="flex flex-col gap-4 p-6">
        <h1 className="text-xl font-semibold">{title}</h1>
        {children}
      </Card>
      {below}
    </main>
  );
}
