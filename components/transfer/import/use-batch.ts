import { useEffect, useEffectEvent, useState } from "react";
import { tableKinds, type Field, type Kind } from "@/lib/exchange/tables/catalogue";
import type { Detection } from "@/lib/exchange/transfer/schemas";
import { useTask, type Task } from "../use-task";
import type { Batch } from "./batches";
import { inspect, type Settings } from "./upload";

export interface BatchState {
  detection: Detection | undefined;
  kind: Kind | undefined;
  /** What the import is sent with: every field's column, so that it is read exactly as shown. */
  settings: Settings;
  missing: Field[];
  isSettled: boolean;
  /** Reading the file again after a change. */
  looking: Task;
  change(changes: Settings): void;
}

/** What is known and settled about a batch. */
export function useBatch({ files: [file], sheet, detection: first }: Batch): BatchState {
  const looking = useTask();
  const [detection, setDetection] = useState(first);
  const [chosen, setChosen] = useState<Settings>({
    sheet,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });

  // Answers are not sent, so that each question stays in sight and can be answered anew.
  function look({ kind, map, encoding }: Settings): void {
    looking.run(async (signal) =>
      setDetection(await inspect(file, { sheet, kind, map, encoding }, signal)),
    );
  }
  const findOutWhy = useEffectEvent(() => look({}));
  useEffect(() => {
    if (!first) findOutWhy();
  }, [first]);

  const table = detection?.table;
  const kind = tableKinds.find(({ name }) => name === (chosen.kind ?? table?.kind));
  const match = chosen.map ?? table?.match;
  const map =
    kind && Object.fromEntries(kind.fields.map(({ name }) => [name, match?.[name] ?? ""]));
  const missing = kind?.fields.filter(({ name, required }) => required && !map?.[name]) ?? [];
  const isAnswered = table?.questions.every(({ option }) => chosen[option]);
  const isTableSettled = Boolean(kind && missing.length === 0 && isAnswered);

  return {
    detection,
    kind,
    missing,
    looking,
    settings: table || !detection ? { ...chosen, kind: kind?.name, map } : {},
    isSettled: Boolean(detection && !looking.busy && !looking.error && (!table || isTableSettled)),
    change(changes) {
      // Another kind has other fields, and another encoding other headers.
      const startsOver = "kind" in changes || "encoding" in changes;
      const next = startsOver
        ? { ...chosen, map: undefined, ...changes }
        : { ...chosen, ...(changes.map && { kind: kind?.name }), ...changes };
      setChosen(next);
      if (startsOver || changes.map) look(next);
    },
  };
}
