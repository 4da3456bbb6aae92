import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { pendingActions } from "@/lib/features/signatures/replica";
import { runTable } from "@/lib/features/runs/replica";
import { useUser } from "../data/session";
import { useView } from "../data/tablet";

const WaitingList = dynamic(async () => (await import("./waiting-list")).WaitingList, {
  ssr: false,
});

/** Work that waits for signatures: that of a station's runs, and the present person's other work. */
export function WaitingActions({ equipment }: { equipment: string }): ReactNode {
  const { name } = useUser();
  const requests = useView(
    async (view) => {
      const runs = new Set((await view.find(runTable, "open", equipment)).map(({ id }) => id));
      return (await pendingActions(view)).filter(({ run, openedBy }) =>
        run ? runs.has(run) : openedBy === name,
      );
    },
    [equipment, name],
  );
  return requests?.length ? <WaitingList requests={requests} /> : null;
}
