import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { predictCancel, predictEnd, predictUpdate } from "@/lib/features/runs/predict";
import { answerTo, isApplied } from "@/lib/sync/client/contact";
import { tablet } from "../data/tablet";
import type { Recorder } from "../data/use-record";
import type { Feedback } from "../scanning/scan-bar";
import { href } from "../ui/link";
import type { RunContext, StationSlot } from "./run-context";
import {
  savedDraft,
  withOpenOutputs,
  type EditDraft,
  type RunDraft,
  type SentRun,
} from "./run-draft";
import { gapsIn, sentRun, sheetOf, withSlotClosed, type Gap } from "./run-sheet";

export interface RunSaving {
  /** What held up the last try, as far as it still does. */
  gaps: Map<string, Gap>;
  update(): void;
  undo(): void;
  switchLot(slot: StationSlot): void;
  moveStep(name: string, state: "begun" | "ended"): void;
  end(): void;
  cancel(): void;
}

export function useRunSaving({
  context: { run, operation },
  draftKey,
  draft,
  edit,
  update,
  recorder,
  tell,
  replaces,
}: {
  context: RunContext;
  draftKey: string;
  draft: RunDraft;
  edit: EditDraft;
  /** Changes the draft without clearing the last message. */
  update: EditDraft;
  recorder: Recorder;
  tell(feedback: Feedback | undefined): void;
  /** The id of a save that is in review, which the next one corrects. */
  replaces: string | undefined;
}): RunSaving {
  const t = useTranslations("station");
  const flowText = useTranslations("workflows.station");
  const router = useRouter();
  const [tried, setTried] = useState<{ isEnd: boolean; closing?: string }>();
  const sheet = sheetOf(draft, run, operation);
  const { order, nextStep, lots } = draft;

  // A slot needs its next lot after a switch, whichever tablet made it.
  const needsLine = withOpenOutputs(draft, operation).outputs.length > draft.outputs.length;
  const addLines = useEffectEvent(() => update((current) => withOpenOutputs(current, operation)));
  useEffect(() => {
    if (needsLine) addLines();
  }, [needsLine]);

  const draftFor = (closing?: string): RunDraft =>
    closing ? withSlotClosed(draft, sheet, closing) : draft;
  const sheetFor = (closing?: string) => sheetOf(draftFor(closing), run, operation);

  function prepare(isEnd: boolean, closing?: string): SentRun | undefined {
    const gaps = gapsIn(sheetFor(closing), operation, isEnd);
    setTried(gaps.size > 0 ? { isEnd, closing } : undefined);
    if (gaps.size === 0) return sentRun(sheetFor(closing), run, operation, isEnd);
    const slots = [...gaps.keys()].join(", ");
    tell({ tone: "bad", text: t(isEnd ? "incomplete" : "notUpdated", { slots }) });
    return undefined;
  }

  async function save(
    text: string,
    { closing, steps }: { closing?: StationSlot; steps?: SentRun["steps"] } = {},
  ): Promise<void> {
    const sent = prepare(false, closing?.name);
    if (!sent) return;
    // Lots that are only worked on pass their step at the End, and take the order with them.
    const isRouted =
      sent.inputs.length > 0 && operation.slots.some(({ kind }) => kind === "product");
    const input: SentRun = { ...sent, steps, ...(isRouted && { order, nextStep }) };
    const id = await recorder.record(predictUpdate, input, { replaces });
    if (!id) return;
    if (closing) {
      const { inputs, outputs } = draftFor(closing.name);
      edit((current) => ({
        ...current,
        inputs,
        outputs: current.outputs.map((line) => outputs.find(({ id }) => id === line.id) ?? line),
      }));
    }
    if (!operation.onlineOnly) return tell({ tone: "good", text });
    tell(undefined);
    const answered = await answerTo(tablet.storage, id);
    const refused = t("refusedUpdate", { reason: answered.error?.message ?? "" });
    tell(isApplied(answered) ? { tone: "good", text } : { tone: "bad", text: refused });
  }

  function leave(saved: string | undefined): void {
    if (saved) router.replace(href("/station", { saved }));
  }

  async function end(): Promise<void> {
    const sent = prepare(true);
    if (!sent) return;
    if (operation.slots.length + operation.steps.length + (lots?.length ?? 0) === 0) {
      return tell({ tone: "bad", text: flowText("nothing") });
    }
    const inputs = sent.inputs.map((line) => ({ ...line, quantity: line.quantity ?? "" }));
    const input = { ...sent, inputs, lots, order, nextStep };
    leave(await recorder.record(predictEnd, input, { draft: draftKey, replaces }));
  }

  return {
    gaps: tried ? gapsIn(sheetFor(tried.closing), operation, tried.isEnd) : new Map(),
    update: () => void save(t("updated")),
    undo() {
      edit((current) => savedDraft(run, operation, current));
      setTried(undefined);
      tell({ tone: "good", text: t("undone") });
    },
    switchLot: (slot) => void save(t("switched", { slot: slot.name }), { closing: slot }),
    moveStep: (name, state) =>
      void save(t(`steps.${state}`, { step: name }), { steps: [{ name, state }] }),
    end: () => void end(),
    cancel: async () =>
      leave(await recorder.record(predictCancel, { run: run.id }, { draft: draftKey })),
  };
}
