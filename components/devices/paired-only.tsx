"use client";

import dynamic from "next/dynamic";
import { useEffect, type ReactNode } from "react";
import { ReplicaGate } from "../data/replica-gate";
import { usePairing } from "../data/tablet";
import { stationStore } from "../station/station-choice";

const NotPaired = dynamic(() => import("./not-paired").then((loaded) => loaded.NotPaired), {
  loading: () => null,
});

/** Station work goes through the outbox, which the server accepts only from a paired tablet. */
export function PairedOnly({ children }: { children: ReactNode }): ReactNode {
  const pairing = usePairing();
  const station = pairing?.station;
  useEffect(() => {
    if (station) stationStore.set(station);
  }, [station]);

  if (pairing === undefined) return null;
  if (pairing && !pairing.revoked) return children;
  return (
    <ReplicaGate>
      <NotPaired isRevoked={pairing !== null} />
    </ReplicaGate>
  );
}
