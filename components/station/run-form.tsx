import { Check, Save, Undo2 } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { useIsOnline, view } from "../data/tablet";
import { useRecord } from "../data/use-record";
import { RunInstructions } from "../instructions/run-instructions";
import { RunProperties } from "../properties/run-properties";
import { lotsForCode } from "../scanning/lots-for-code";
import { ScanBar, useFeedback } from "../scanning/scan-bar";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";
import { Page } from "../ui/page";
import { LotGuidance } from "../workflows/lot-guidance";
import { WorkedLots } from "../workflows/worked-lots";
import { LotList } from "./lot-list";
import { LotPicker } from "./lot-picker";
import { OnlineOnlyNotice } from "./online-only";
import type { RunContext, StationSlot } from "./run-context";
import { RunCrew } from "./run-crew";
import { withSaved, type EditDraft, type RunDraft } from "./run-draft";
import { gapsIn, sheetOf } from "./run-sheet";
import { RunSlots } from "./run-slots";
import { RunSteps } from "./run-steps";
import { UncheckedOffer } from "./unchecked-offer";
import { useLotEntry, type UnknownLot } from "./use-lot-entry";
import { useOutputNames } from "./use-output-names";
import { useRunSaving } from "./use-run-saving";

export function RunForm({
  context,
  draftKey,
  draft: entered,
  update: updateEntered,
  notice,
  replaces,
}: {
  context: RunContext;
  draftKey: string;
  draft: RunDraft;
  update: EditDraft;
  notice: ReactNode;
  replaces: string | undefined;
}): ReactNode {
  const t = useTranslations("station");
  const flowText = useTranslations("workflows.station");
  const search = useSearchParams();
  const format = useFormat();
  const recorder = useRecord();
  const [feedback, setFeedback] = useFeedback();
  const [picking, setPicking] = useState<StationSlot>();
  const [choice, setChoice] = useState<{ lots: Lot[]; slot?: StationSlot }>();
  const [partsFor, setPartsFor] = useState<string>();
  const [unknown, setUnknown] = useState<UnknownLot>();
  const isOnline = useIsOnline();
  const { run, operation, station, slots } = context;
  const lacksServer = operation.onlineOnly && !isOnline;
  const draft = withSaved(entered, run);
  const sheet = sheetOf(draft, run, operation);
  const serial = draft.outputs
    .flatMap(({ serials = [], closed }) => (closed ? [] : serials))
    .find(({ id }) => id === partsFor);

  const update: EditDraft = (change) => updateEntered((current) => change(withSaved(current, run)));
  const tell: typeof setFeedback = (next) => {
    recorder.clear();
    setUnknown(undefined);
    setFeedback(next);
  };
  const edit: EditDraft = (change) => {
    tell(undefined);
    update(change);
  };
  const entry = useLotEntry(context, draft, edit, tell, serial);
  const saving = useRunSaving({ context, draftKey, draft, edit, update, recorder, tell, replaces });
  useOutputNames(context, sheet, update);

  const worked = draft.lots ?? [];
  // An operation that makes no product works on whatever it does not consume.
  const worksOnLots = !slots.some(({ kind }) => kind === "product");
  const isForWork = (lot: Lot): boolean =>
    worksOnLots &&
    !slots.some(
      ({ role, materials }) => role === "input" && materials.includes(lot.material ?? ""),
    );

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
    const { lots, unknown } = await entry.addByCode(code, slot);
    setChoice(lots && { lots, slot });
    setUnknown(unknown);
  }

  function pick(lot: Lot, slot: StationSlot | undefined): void {
    setPicking(undefined);
    setChoice(undefined);
    if (!slot && isForWork(lot)) workOn(lot);
    else void entry.add(lot, slot);
  }

  const madeMaterials = draft.outputs.flatMap((line) => {
    const slot = slots.find(({ name }) => name === line.slot);
    return slot?.kind === "scrap" ? [] : (line.material ?? slot?.material ?? []);
  });
  const isReady = gapsIn(sheet, operation, true).size === 0 && slots.length + worked.length > 0;
  const prompt = serial
    ? t("serials.scanningParts", { name: serial.name })
    : t(isReady ? "readyPrompt" : "scanPrompt");
  const subtitle = t("runFacts", {
    station: station?.name ?? run.equipment,
    version: operation.version,
    time: format.time(run.beganAt),
  });
  // With lots entered, cancelling would throw work away, so they have to be removed first.
  const isEmpty = draft.inputs.length + worked.length + run.uses.length === 0;
  const actions = (
    <div className="flex flex-wrap gap-2">
      {isEmpty && <Button onClick={saving.cancel}>{t("cancelRun")}</Button>}
      <Button icon={Undo2} disabled={!sheet.hasEdits} onClick={saving.undo}>
        {t("undo")}
      </Button>
      <Button icon={Save} disabled={!sheet.hasEdits || lacksServer} onClick={saving.update}>
        {t("update")}
      </Button>
    </div>
  );

  return (
    <Page title={operation.name} subtitle={subtitle} back="/station" actions={actions}>
      {notice}
      {operation.onlineOnly && <OnlineOnlyNotice runId={run.id} />}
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
      <RunSteps context={context} onMove={saving.moveStep} />
      <RunSlots
        {...{ context, sheet, edit, entry, saving, partsFor }}
        onParts={(id) => {
          tell(undefined);
          setPartsFor(id);
        }}
        onChoose={setPicking}
      />
      <RunCrew
        operation={operation}
        crew={sheet.crew}
        gaps={saving.gaps}
        onChange={(slot, member) =>
          edit((current) => ({ ...current, crew: { ...current.crew, [slot]: member } }))
        }
      />
      <RunInstructions runId={run.id} />
      <RunProperties runId={run.id} materials={madeMaterials} />
      <ScanBar
        prompt={prompt}
        feedback={recorder.error ? { tone: "bad", text: recorder.error } : feedback}
        onScan={(code) => void takeCode(code)}
      >
        {unknown && (
          <UncheckedOffer lot={unknown} onUse={(slot) => entry.addUnchecked(unknown.name, slot)} />
        )}
        <Button
          variant="primary"
          size="large"
          icon={Check}
          busy={recorder.busy}
          disabled={lacksServer}
          onClick={saving.end}
        >
          {t("endRun")}
        </Button>
      </ScanBar>
      {picking && (
        <LotPicker
          title={t("picker.title", { slot: picking.name })}
          material={{ codes: picking.materials, name: picking.materialName }}
          fits={(lot) => entry.fits(lot, picking)}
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
