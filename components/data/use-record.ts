import { useRef, useState } from "react";
import type { Actor } from "@/lib/kernel/actor";
import type { Wording } from "@/lib/kernel/messages";
import { recordAtDesk, type SendNow } from "@/lib/sync/client/desk";
import { record, type Recorded, type RecordOptions } from "@/lib/sync/client/record";
import { reopening, syncState } from "@/lib/sync/client/storage";
import type { Predictor } from "@/lib/sync/replica";
import { loadAllMessages } from "../languages/english";
import { pullNow } from "./send-command";
import { sendSigned } from "./send-signed";
import { useUser } from "./session";
import { syncNow, tablet } from "./tablet";
import { draftKeyOf } from "./use-draft";
import { errorInWords, useLoadedWording } from "./wording";

export interface Recorder {
  /** Resolves to the command's id once it is safely on the tablet, else to undefined. */
  record<Input, Sent>(
    predictor: Predictor<Input, Sent>,
    input: NoInfer<Sent>,
    options?: RecordOptions,
  ): Promise<string | undefined>;
  busy: boolean;
  error: string | undefined;
  clear(): void;
}

const send: SendNow = async ({ type, version, input }) => {
  const { id } = await sendSigned({ type, version, input });
  // The next entry is checked against the replica, which must show this one first.
  await pullNow();
  return id;
};

async function save<Input, Sent>(
  user: Actor,
  predictor: Predictor<Input, Sent>,
  input: Sent,
  options: RecordOptions,
): Promise<Recorded> {
  const { pairing } = await reopening(tablet.storage, () => syncState(tablet.storage));
  const isPaired = pairing?.revoked === false;
  const recorded = await (isPaired
    ? record(tablet, user, predictor, input, options)
    : recordAtDesk(tablet, user, predictor, input, { ...options, send }));
  if (!("refusal" in recorded && recorded.refusal.code === "signature.needed")) return recorded;
  const { recordSigned } = await import("../signing/record-signed");
  const { rows } = recorded.refusal;
  return recordSigned(user, predictor, input, { ...options, rows, isPaired });
}

/**
 * Records a command through the outbox, the same with a network and without. A browser that is not
 * paired sends it straight to the server instead. Work that needs signatures opens the signing sheet.
 */
export function useRecord(): Recorder {
  const user = useUser();
  const wording = useLoadedWording();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<{ inWords(wording: Wording): string }>();
  // A gloved double tap arrives before the button is drawn as busy.
  const isRecording = useRef(false);

  return {
    busy,
    error: error?.inWords(wording),
    clear: () => setError(undefined),
    async record(predictor, input, options) {
      if (isRecording.current) return undefined;
      isRecording.current = true;
      setBusy(true);
      try {
        const draft = options?.draft && draftKeyOf(user, options.draft);
        const recorded = await save(user, predictor, input, { ...options, draft });
        if ("refusal" in recorded) {
          await loadAllMessages();
          setError({ inWords: (words) => words.refusal(recorded.refusal).message });
          return undefined;
        }
        setError(undefined);
        syncNow();
        return recorded.id;
      } catch (failure) {
        await loadAllMessages().catch(() => {});
        setError({ inWords: (words) => errorInWords(words, failure, "data.notSaved") });
        return undefined;
      } finally {
        isRecording.current = false;
        setBusy(false);
      }
    },
  };
}
