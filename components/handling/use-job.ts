import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { limits } from "@/lib/kernel/limits";
import type { CommandResult } from "@/lib/kernel/outcome";
import type { Predictor } from "@/lib/sync/replica";
import { useCommand } from "../data/use-action";
import { useDraft } from "../data/use-draft";
import { useRecord } from "../data/use-record";
import { useFeedback, type Feedback } from "../scanning/scan-bar";
import { href } from "../ui/link";
import { blankDraft, type JobDraft } from "./job-draft";
import type { JobName } from "./jobs";
import { useEntries, type Entries, type JobShape } from "./use-entries";

export interface Job extends JobDraft, Entries {
  name: JobName;
  shape: JobShape;
  isLoaded: boolean;
  update(change: (draft: JobDraft) => JobDraft): void;
  set(field: string, value: string | undefined): void;
  /** A field's trimmed text, or undefined where it is blank. */
  value(field: string): string | undefined;
  feedback: Feedback | undefined;
  tell(feedback: Feedback): void;
  /** What was missing at the last try and still is. */
  gaps: string[];
  /** Whether the lots entered are too many for the tablet, or not all on it. */
  isBeyondTablet: boolean;
  isSaving: boolean;
  isOnServer: boolean;
  /** The answer to the last command, if that went straight to the server. */
  result: CommandResult | undefined;
  /** Says which of these are missing, if any. Each has a label under `handling.field`, by its first word. */
  has(needed: string[]): boolean;
  record<Input, Sent>(predictor: Predictor<Input, Sent>, input: NoInfer<Sent>): Promise<void>;
  send(type: string, input: unknown): Promise<void>;
}

/** The address names the saved command, so that its notice and Undo survive a reload. */
export function showSaved(id: string | undefined): void {
  history.replaceState(null, "", href(location.pathname, { saved: id }));
}

/** A job's form, which survives a reload, and its two ways to be saved. */
export function useJob(name: JobName, shape: JobShape): Job {
  const t = useTranslations("handling");
  const query = useSearchParams();
  const draftKey = `lots ${name}`;
  const [stored, store] = useDraft(draftKey, blankDraft);
  const [feedback, setFeedback] = useFeedback();
  const [needed, setNeeded] = useState<string[]>([]);
  const [result, setResult] = useState<CommandResult>();
  const recorder = useRecord();
  const command = useCommand();
  const isSending = useRef(false);
  const draft = stored ?? blankDraft;
  const isLoaded = stored !== undefined;

  function tell(next: Feedback | undefined): void {
    recorder.clear();
    command.clear();
    setFeedback(next);
  }

  function update(change: (draft: JobDraft) => JobDraft): void {
    tell(undefined);
    // Undo must not stay in sight beside the next job's lots.
    setResult(undefined);
    if (location.search) showSaved(undefined);
    store(change);
  }

  const entries = useEntries(shape, draft, update, tell);
  const givenLot = query.get("lot");
  const takeGiven = useEffectEvent((code: string) => entries.takeGiven(code));
  useEffect(() => {
    if (isLoaded && givenLot) void takeGiven(givenLot);
  }, [isLoaded, givenLot]);

  const value = (field: string): string | undefined => draft.fields[field]?.trim() || undefined;
  const isMissing = (field: string): boolean => {
    if (field === "subject") return !draft.subject;
    return field === "list" ? draft.list.length === 0 : value(field) === undefined;
  };

  function finish(saved: string | undefined, answer?: CommandResult): void {
    tell(undefined);
    store(() => blankDraft);
    setNeeded([]);
    setResult(answer);
    showSaved(saved);
    scrollTo(0, 0);
  }

  const error = recorder.error ?? command.error;
  return {
    ...draft,
    ...entries,
    name,
    shape,
    isLoaded,
    update,
    value,
    tell,
    result,
    set: (field, text) =>
      update((current) => ({ ...current, fields: { ...current.fields, [field]: text } })),
    feedback: error ? { tone: "bad", text: error } : feedback,
    gaps: needed.filter(isMissing),
    isBeyondTablet:
      draft.list.length > limits.smallSetRows ||
      (draft.subject !== undefined && !draft.subject.isOnTablet) ||
      (shape.list === "lots" && draft.list.some(({ isOnTablet }) => !isOnTablet)),
    isSaving: recorder.busy || command.busy,
    isOnServer: command.busy,
    has(fields) {
      setNeeded(fields);
      const missing = fields.filter(isMissing).map((field) => t(`field.${field.split(" ")[0]}`));
      if (missing.length > 0)
        tell({ tone: "bad", text: t("incomplete", { fields: missing.join(", ") }) });
      return missing.length === 0;
    },
    async record(predictor, input) {
      const id = await recorder.record(predictor, input, { draft: draftKey });
      if (id) finish(id);
    },
    async send(type, input) {
      if (isSending.current) return;
      isSending.current = true;
      const answer = await command.run(type, input);
      isSending.current = false;
      if (answer) finish(undefined, answer);
    },
  };
}

/** Through the outbox where the tablet can check the job itself, and else straight to the server. */
export function save<Input, Sent>(
  job: Job,
  predictor: Predictor<Input, Sent>,
  input: NoInfer<Sent>,
): Promise<void> {
  return job.isBeyondTablet ? job.send(predictor.type, input) : job.record(predictor, input);
}
