import type { ReactNode } from "react";
import { z } from "zod";
import { PrintLabels } from "./print-labels";

const named = z.object({ id: z.string(), name: z.string(), lots: z.number().optional() });
const parts = z.object({ into: z.array(named) });

/** Offers labels for the lots that a command's input or output names by id, or for its set. */
export function PrintNewLots({ made }: { made: unknown }): ReactNode {
  const one = named.safeParse(made).data;
  const lots = one ? [one] : (parts.safeParse(made).data?.into ?? []);
  return (
    <div className="empty:hidden">
      <PrintLabels lotIds={lots.map(({ id }) => id)} contents={(one?.lots ?? 1) > 1} />
    </div>
  );
}
