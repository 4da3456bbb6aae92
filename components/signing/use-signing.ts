import { signOnTablet } from "@/lib/features/signatures/client/sign";
import type { Credentials } from "@/lib/features/identity/schemas";
import type { Decision, RequestState, SignatureSlot } from "@/lib/features/signatures/schemas";
import { api } from "../data/api";
import { sendCommand } from "../data/send-command";
import { useUser } from "../data/session";
import { tablet } from "../data/tablet";
import { useAction, type Action } from "../data/use-action";
import { useWording } from "../data/wording";
import { keepKeys } from "../identity/keep-keys";
import type { Sheet } from "./use-sheet";

export interface Signed {
  state: RequestState;
  message: string;
}

type Signing = [slot: SignatureSlot, Credentials, { decision: Decision; comment?: string }];

/** Online, the password goes to a route of its own. Offline, it never leaves this function's call. */
export function useSigning(sheet: Sheet): Action<Signing, Signed> {
  const holder = useUser();
  const wording = useWording();
  return useAction(async (slot, credentials, chosen): Promise<Signed> => {
    const verdict = { ...chosen, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone };
    if (sheet.via === "tablet") {
      const signing = { ...verdict, request: sheet.request, slot, shown: sheet.content };
      const output = await signOnTablet(tablet, holder, credentials, signing);
      const message = wording.success("signature.sign-offline", { ...output, ...slot });
      return { state: output.state, message };
    }
    if (sheet.via !== "server") throw new Error("There is no way to sign this now");

    const target = { request: sheet.request.id, slot: slot.slot, fingerprint: sheet.fingerprint };
    const { proof } = await api<{ proof: string }>("/api/signature-proofs", {
      body: { ...target, ...credentials },
    });
    void keepKeys(credentials);
    const input = { ...target, ...verdict, proof };
    const { output, message } = await sendCommand({ type: "signature.sign", input });
    return { state: output?.state as RequestState, message };
  });
}
