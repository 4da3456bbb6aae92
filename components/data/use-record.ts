import { useRef, useState } from "react";
import type { Actor } from "@/lib/kernel/actor";
import type { CommandResult } from "@/lib/kernel/outcome";
import { recordAtDesk, type SendNow } from "@/lib/sync/client/desk";
import { pullChanges } from "@/lib/sync/client/pull";
import { record, type Recorded, type RecordOptions } from "@/lib/sync/client/record";
import { reopening, syncState } from "@/lib/sync/client/storage";
import type { Predictor } from "@/lib/sync/replica";
import { api, ApiError, fetchInLanguage, Unreachable } from "./api";
import { useUser } from "./session";
import { exclusively, syncNow, tablet } from "./tablet";
import { draftKeyOf } from "./use-draft";
import { useErrorText, useWording } from "./wording";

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

/** If no answer came, sending the same again reuses its id, so it cannot apply twice. */
let unanswered: { content: string; id: string } | undefined;

const send: SendNow = async ({ id: freshId, ...command }) => {
  const content = JSON.stringify(command);
  if (unanswered?.content !== content) unanswered = { content, id: freshId };
  const { id } = unanswered;
  const { results } = await api<{ results: [CommandResult] }>("/api/commands", {
    body: { commands: [{ id, ...command }] },
  });
  unanswered = undefined;
  if (results[0].error) throw new ApiError(422, results[0].error);
  // The next entry is checked against the replica, which must show this one first.
  await exclusively(() => pullChanges(tablet, fetchInLanguage)).catch(() => {});
  return id;
};

async function save<Input, Sent>(
  user: Actor,
  predictor: Predictor<Input, Sent>,
  input: Sent,
  options: RecordOptions,
): Promise<Recorded> {
  const { pairing } = await reopening(tablet.storage, () => syncState(tablet.storage));
  return pairing?.revoked === false
    ? record(tablet, user, predictor, input, options)
    : recordAtDesk(tablet, user, predictor, input, { ...options, send });
}

/**
 * Records a command through the outbox, the same with a network and without. A browser that is not
 * paired sends it straight to the server instead.
 */
export function useRecord(): Recorder {
  const user = useUser();
  const wording = useWording();
  const errorText = useErrorText();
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
      try {
        const draft = options?.draft && draftKeyOf(user, options.draft);
        const recorded = await save(user, predictor, input, { ...options, draft });
        if ("refusal" in recorded) {
          setError(wording.refusal(recorded.refusal).message);
          return undefined;
        }
        setError(undefined);
        syncNow();
        return recorded.id;
      } catch (failure) {
        const isFromServer = failure instanceof ApiError || failure instanceof Unreachable;
        setError(isFromServer ? errorText(failure) : wording.text("data.notSaved"));
        return undefined;
      } finally {
        isRecording.current = false;
        setBusy(false);
      }
    },
  };
}
