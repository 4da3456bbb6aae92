import { useRef, useState } from "react";
import { record } from "@/lib/sync/client/record";
import type { Predictor } from "@/lib/sync/replica";
import { useUser } from "./session";
import { syncNow, tablet } from "./tablet";
import { useWording } from "./wording";

export interface Recorder {
  /** Resolves to the command's id once it is safely on the tablet, else to undefined. */
  record<Input, Sent>(
    predictor: Predictor<Input, Sent>,
    input: NoInfer<Sent>,
    options?: { draft?: string },
  ): Promise<string | undefined>;
  busy: boolean;
  error: string | undefined;
  clear(): void;
}

/** Records a command through the outbox, the same with a network and without. */
export function useRecord(): Recorder {
  const user = useUser();
  const wording = useWording();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  // A gloved double tap arrives before the button is drawn as busy.
  const isRecording = useRef(false);

  return {
    busy,
    error,
    clear: () => setError(undefined),
    async record(predictor, input, options) {
      if (isRecording.current) return undefined;
      isRecording.current = true;
      setBusy(true);
      const recorded = await record(tablet, user, predictor, input, options).catch(() => undefined);
      isRecording.current = false;
      setBusy(false);
      if (recorded && "id" in recorded) {
        setError(undefined);
        syncNow();
        return recorded.id;
      }
      setError(
        recorded ? wording.refusal(recorded.refusal).message : wording.text("data.notSaved"),
      );
      return undefined;
    },
  };
}
