import { Check } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";

import { predictCancel, predictEnd } from "@/lib/features/runs/predict";
import { view } from "../data/tablet";
import { useRecord } from "../data/use-record";
import { lotsForCode } from "../scanning/lots-for-code";
import { ScanBar, useFeedback } from "../scanning/scan-bar";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Page, Section } from "../ui/page";
import { LotGuidance } from "../workflows/lot-guidance";
import { productsOf } from "../workflows/station-work";
import { WorkedLots } from "../workflows/worked-lots";
import { InputSlot } from "./input-slot";
import { LotList } from "./lot-list";
import { LotPicker } from "./lot-picker";
import { OutputSlot } from "./output-slot";
import { whyNot, type RunContext, type StationSlot } from "./run-context";
import {
  endInputOf,
  gapsIn,
  outputQuantity,
  stillWanted,
  type InputLine,
  type OutputLine,
  type RunDraft,
} from "./run-draft";
import { useLotEntry } from "./use-lot-entry";

export function RunForm({
  context,
  draftKey,
  draft,
  update,
  notice,
}: {
  context: RunContext;
  draftKey: string;
  draft: RunDraft;
  update(change: (draft: RunDraft) => RunDraft): void;
  notice: ReactNode;
}): ReactNode {
  const t = useTranslations("station");
  const flowText = useTranslations("workflows.station");
  const search = useSearchParams();
  const format = useFormat();
  const router = useRouter();
  const recorder = useRecord();
  const [feedback, setFeedback] = useFeedback();
  const [picking, setPicking] = useState<StationSlot>();
  const [choice, setChoice] = useState<{ lots: Lot[]; slot?: StationSlot }>();
  const [showsGaps, setShowsGaps] = useState(false);
  const { run, operation, station, slots, units } = context;
  const gaps = gapsIn(draft, operation);

  const edit: typeof update = (change) => {
    recorder.clear();
    setFeedback(undefined);
    update(change);
  };
  const entry = useLotEntry(context, draft, edit, (next) => {
    recorder.clear();
    setFeedback(next);
  });

  const worked = draft.lots ?? [];
  // An operation that makes no product works on whatever it does not consume.
  const worksOnLots = productsOf(operation).length === 0;
  const isForWork = (lot: Lot): boolean =>
    worksOnLots &&
    !slots.some(({ role, material }) => role === "input" && material === lot.material);

  function workOn({ id, name }: Lot): void {
    edit(({ lots = [], ...rest }) => ({
      ...rest,
      lots: [...lots.filter((lot) => lot.id !== id), { id, name }],
    }));
    setFeedback({ tone: "good", text: flowText("added", { name }) });
  }

  const seed = useEffectEvent(async () => {
    const [lotId, order] = [search.get("lot"), search.get("order") ?? undefined];
    if (draft.isSeeded || !(lotId ?? order)) return;
    update((current) => ({ ...current, order, isSeeded: true }));
    const lot = lotId && (await view.get(lotTable, lotId));
    if (lot) pick(lot, undefined);
  });
  useEffect(() => void seed(), []);

  async function takeCode(code: string, slot = picking): Promise<void> {
    setPicking(undefined);
    const [only, other] = worksOnLots && !slot ? await lotsForCode(view, code) : [];
    if (only && !other && isForWork(only)) return workOn(only);
    const lots = await entry.addByCode(code, slot);
    setChoice(lots && { lots, slot });
  }

  function pick(lot: Lot, slot: StationSlot | undefined): void {
    setPicking(undefined);
    setChoice(undefined);
    if (!slot && isForWork(lot)) workOn(lot);
    else entry.add(lot, slot);
  }

  const changeInput = (old: InputLine, next?: InputLine): void =>
    edit((current) => ({
      ...current,
      inputs: current.inputs.flatMap((line) => (line === old ? (next ?? []) : line)),
    }));
  const changeOutput = (next: OutputLine): void =>
    edit((current) => ({
      ...current,
      outputs: current.outputs.map((line) => (line.slot === next.slot ? next : line)),
    }));

  function leave(saved: string | undefined): void {
    if (saved) router.replace(href("/station", { saved }));
  }

  async function end(): Promise<void> {
    setShowsGaps(true);
    if (gaps.size > 0) {
      return setFeedback({
        tone: "bad",
        text: t("incomplete", { slots: [...gaps.keys()].join(", ") }),
      });
    }
    if (slots.length + worked.length === 0) {
      return setFeedback({ tone: "bad", text: flowText("nothing") });
    }
    leave(
      await recorder.record(predictEnd, endInputOf(draft, run, operation), {
        draft: draftKey,
      }),
    );
  }

  async function cancel(): Promise<void> {
    leave(await recorder.record(predictCancel, { run: run.id }, { draft: draftKey }));
  }

  const gapOf = (slot: StationSlot) => (showsGaps ? gaps.get(slot.name) : undefined);
  const subtitle = t("runFacts", {
    station: station?.name ?? run.equipment,
    version: operation.version,
    time: format.time(run.beganAt),
  });
  // With lots entered, cancelling would throw work away, so they have to be removed first.
  const actions = draft.inputs.length + worked.length === 0 && (
    <Button onClick={cancel}>{t("cancelRun")}</Button>
  );

  return (
    <Page title={operation.name} subtitle={subtitle} back="/station" actions={actions}>
      {notice}
      <LotGuidance
        lotIds={[...worked, ...draft.inputs.map(({ lot }) => lot)].map(({ id }) => id)}
        operation={operation}
        stationPath={station?.path ?? ""}
        beganAt={run.beganAt}
        routing={draft}
        onChange={(routing) => edit((current) => ({ ...current, ...routing }))}
      />
      {worksOnLots && (
        <WorkedLots
          operation={operation}
          lots={worked}
          onAdd={workOn}
          onRemove={(id) =>
            edit((current) => ({ ...current, lots: current.lots?.filter((lot) => lot.id !== id) }))
          }
        />
      )}
      <div className={slots.length > 0 ? "grid items-start gap-4 lg:grid-cols-2" : "hidden"}>
        <Section title={t("inputs")}>
          {slots
            .filter(({ role }) => role === "input")
            .map((slot) => (
              <InputSlot
                key={slot.name}
                slot={slot}
                units={units}
                lines={draft.inputs.filter((line) => line.slot === slot.name)}
                wanted={stillWanted(draft, operation, slot)}
                gap={gapOf(slot)}
                onChoose={() => setPicking(slot)}
                onChange={changeInput}
              />
            ))}
        </Section>
        <Section title={t("outputs")}>
          {slots.map((slot) => {
            const line = draft.outputs.find((each) => each.slot === slot.name);
            return (
              line && (
                <OutputSlot
                  key={slot.name}
                  slot={slot}
                  line={line}
                  quantity={outputQuantity(draft, operation, slot)}
                  gap={gapOf(slot)}
                  onChange={changeOutput}
                />
              )
            );
          })}
        </Section>
      </div>
      <ScanBar
        prompt={t(
          gaps.size > 0 || slots.length + worked.length === 0 ? "scanPrompt" : "readyPrompt",
        )}
        feedback={recorder.error ? { tone: "bad", text: recorder.error } : feedback}
        onScan={(code) => void takeCode(code)}
      >
        <Button variant="primary" size="large" icon={Check} busy={recorder.busy} onClick={end}>
          {t("endRun")}
        </Button>
      </ScanBar>
      {picking && (
        <LotPicker
          title={t("picker.title", { slot: picking.name })}
          material={{ code: picking.material ?? "", name: picking.materialName }}
          fits={(lot) => !whyNot(lot, picking)}
          onPick={(lot) => pick(lot, picking)}
          onCode={(code) => void takeCode(code)}
          onClose={() => setPicking(undefined)}
        />
      )}
      {choice && (
        <Dialog title={t("picker.several")} wide onClose={() => setChoice(undefined)}>
          <LotList lots={choice.lots} onPick={(lot) => pick(lot, choice.slot)} />
        </Dialog>
      )}
    </Page>
  );
}
