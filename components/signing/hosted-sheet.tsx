import type { ReactNode } from "react";
import { AllMessages } from "../languages/all-messages";
import type { OpenSheet } from "./open-sheet";
import { SigningDialog } from "./signing-dialog";

/** It closes by itself once the request is settled, and stays for the next signer until then. */
export function HostedSheet({ sheet: { request, slot, close } }: { sheet: OpenSheet }): ReactNode {
  return (
    <AllMessages>
      <SigningDialog
        requestId={request}
        slot={slot}
        onSigned={({ state }) => state !== "pending" && close(state)}
        onClose={close}
      />
    </AllMessages>
  );
}
