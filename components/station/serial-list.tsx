import { BetweenHorizontalStart, Plus, Puzzle, WandSparkles, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotNamed } from "@/lib/features/lots/predict";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import { view } from "../data/tablet";
import { useSerialProperties } from "../properties/serial-properties";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { FieldError, Form } from "../ui/field";
import { autoNames, suffixedNames } from "./auto-names";
import { NameInput } from "./name-input";
import { NumberPad } from "./number-pad";
import type { StationSlot } from "./run-context";
import type { InputLine, Named, OutputLine } from "./run-draft";

const shownAtFirst = 50;

const named = (name: string): Named => ({ id: crypto.randomUUID(), name });

export function SerialList({
  runId,
  slot,
  line,
  inputs,
  savedIds,
  partsFor,
  onParts,
  onChange,
}: {
  runId: string;
  slot: StationSlot;
  line: OutputLine;
  inputs: InputLine[];
  /** Serials that are saved can no longer be renamed or removed here. */
  savedIds: ReadonlySet<string>;
  /** The id of the serial that scanned parts go into. */
  partsFor: string | undefined;
  onParts(id: string | undefined): void;
  onChange(change: (serials: Named[]) => Named[]): void;
}): ReactNode {
  const t = useTranslations("station");
  const errorText = useTranslations("errors.lot");
  const [typed, setTyped] = useState("");
  const [problem, setProblem] = useState<string>();
  const [isCounting, setIsCounting] = useState(false);
  const [insertedId, setInsertedId] = useState<string>();
  const [showsAll, setShowsAll] = useState(false);
  const properties = useSerialProperties(runId, line.material ?? slot.material ?? "");
  const serials = line.serials ?? [];
  const room = limits.serialsPerSlot - serials.length;
  const hidden = showsAll ? 0 : Math.max(0, serials.length - shownAtFirst);

  async function add(): Promise<void> {
    const name = typed.trim();
    if (name === "") return;
    if (room < 1) return setProblem(t("serials.full", { limit: limits.serialsPerSlot }));
    // Cleared at once, since the next scan may already be arriving.
    setTyped("");
    const isListed = [line, ...serials].some((each) => fold(each.name) === fold(name));
    if (isListed || (await lotNamed(view, name)))
      return setProblem(errorText("name-taken", { name }));
    setProblem(undefined);
    const serial = named(name);
    onChange((current) => [...current, serial]);
  }

  async function generate(count: number): Promise<void> {
    const parent = line.name.trim();
    if (parent === "") return setProblem(t("gap.name"));
    setProblem(undefined);
    const fields = { material: line.material ?? slot.material ?? undefined, parent };
    const names = await (slot.serialRule
      ? autoNames({ rule: slot.serialRule, prefix: null, fields }, count)
      : suffixedNames(
          parent,
          serials.map(({ name }) => name),
          count,
        ));
    const added = names.map(named);
    onChange((current) => [...current, ...added]);
  }

  function row({ id, name }: Named, index: number): ReactNode {
    const position = hidden + index;
    const isSaved = savedIds.has(id);
    const own = properties.of({ id, name });
    const parts = inputs.filter(({ into, removed }) => into === id && !removed);
    const names = parts.map(({ lot }) => lot.name).join(", ");
    const facts = [names && t("serials.holds", { names }), own?.text].filter(Boolean).join(" · ");
    const blank = (): void => {
      const serial = named("");
      setInsertedId(serial.id);
      onChange((current) => current.toSpliced(position, 0, serial));
    };
    return (
      <li key={id} className="flex flex-wrap items-center gap-1">
        {isSaved ? (
          <p className="min-w-0 flex-1 pl-3 text-lg font-semibold wrap-anywhere">{name}</p>
        ) : (
          <NameInput
            aria-label={t("serials.name", { position: position + 1 })}
            value={name}
            autoFocus={id === insertedId}
            onChange={(next) =>
              onChange((current) =>
                current.map((each) => (each.id === id ? { id, name: next } : each)),
              )
            }
          />
        )}
        {own?.button}
        <Button
          variant={partsFor === id ? "primary" : "quiet"}
          icon={Puzzle}
          aria-label={t("serials.parts", { name })}
          aria-pressed={partsFor === id}
          onClick={() => onParts(partsFor === id ? undefined : id)}
        />
        {room > 0 && (
          <Button
            variant="quiet"
            icon={BetweenHorizontalStart}
            aria-label={t("serials.insert", { name })}
            onClick={blank}
          />
        )}
        {!isSaved && (
          <Button
            variant="quiet"
            icon={X}
            aria-label={t("remove", { name })}
            onClick={() => onChange((current) => current.filter((each) => each.id !== id))}
          />
        )}
        {(facts || own?.lacks) && (
          <p className="flex w-full flex-wrap items-center gap-2 pb-1 pl-3 text-sm text-muted wrap-anywhere">
            {facts}
            {own?.lacks && <Badge tone="warn">{t("serials.lacks", { names: own.lacks })}</Badge>}
          </p>
        )}
      </li>
    );
  }

  return (
    <div className="flex flex-col gap-2 rounded-lg bg-page p-2">
      <p className="px-1 text-sm font-medium text-muted">
        {t("serials.count", { count: serials.length })}
      </p>
      {hidden > 0 && (
        <Button variant="quiet" onClick={() => setShowsAll(true)}>
          {t("serials.showAll", { count: serials.length })}
        </Button>
      )}
      {serials.length > 0 && (
        <ol className="flex flex-col gap-1">{serials.slice(hidden).map(row)}</ol>
      )}
      <Form onSubmit={add}>
        <div className="flex flex-wrap gap-2">
          <div className="flex flex-1 basis-48 gap-2">
            <NameInput
              aria-label={t("serials.new", { slot: slot.name })}
              placeholder={t("serials.placeholder")}
              value={typed}
              onKeyDown={undefined}
              onChange={setTyped}
            />
            <Button type="submit" icon={Plus}>
              {t("serials.add")}
            </Button>
          </div>
          <Button icon={WandSparkles} onClick={() => setIsCounting(true)}>
            {t("serials.generate")}
          </Button>
        </div>
      </Form>
      {problem && <FieldError>{problem}</FieldError>}
      {properties.dialog}
      {isCounting && (
        <NumberPad
          title={t("serials.generateTitle")}
          unit={slot.unit}
          initial={null}
          check={(count) =>
            /^[1-9]\d*$/.test(count) && Number(count) <= room
              ? undefined
              : t("serials.wholeNumber", { most: room })
          }
          onClose={() => setIsCounting(false)}
          onDone={(count) => {
            setIsCounting(false);
            void generate(Number(count));
          }}
        />
      )}
    </div>
  );
}
