import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { instructionsOfRun } from "@/lib/features/instructions/replica";
import { useView } from "../data/tablet";
import { Loading } from "../ui/page";

// Most runs have none, so the forms stay out of the station's first load.
const StationInstruction = dynamic(
  async () => (await import("./station-instruction")).StationInstruction,
  { loading: () => <Loading /> },
);

/** An open run's instructions, to work through. Nothing if it has none. */
export function RunInstructions({ runId }: { runId: string }): ReactNode {
  const records = useView((view) => instructionsOfRun(view, runId), [runId]);
  return records?.map((record) => (
    <StationInstruction key={`${record.run}/${record.code}`} record={record} />
  ));
}
