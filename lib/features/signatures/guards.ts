import pg from "pg";
import { replacePlaceholders, type Statement } from "@/lib/db/statement";
import type { Command } from "@/lib/engine/define";
import { defineExtension, type Extension } from "@/lib/engine/extension";
import { configured, constant, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import type { Feature } from "../feature";
import type { GuardPoint } from "../guard-point";
import { defaultRules } from "./scenario";
import { signaturesNeeded } from "./schemas";
import guardCatalogue from "./routines/guard-catalogue.sql";
import isGuarded from "./sql/is-guarded.sql";
import anyRecord from "./sql/points/any-record.sql";
import neededScenarios from "./sql/points/needed-scenarios.sql";
import scenariosAtPoint from "./sql/points/scenarios-at-point.sql";
import unsignedScenarios from "./sql/unsigned-scenarios.sql";

type Point = GuardPoint & { action: string };

/**
 * What makes the commands of all these features ask for signatures: a last check in each, and the
 * views that list the guard points. The check is part of the command's own function, so it holds
 * for whatever sends the command.
 */
export function guarding(
  features: readonly Feature[],
  builtInRights: Record<string, readonly string[]>,
): Pick<Feature, "extensions" | "routines"> {
  const guardable = features.flatMap(({ commands = [] }) => commands).filter(isGuardable);
  const types = [...new Set(guardable.map(({ type }) => type))];
  const declared = features
    .flatMap(({ guardPoints = [] }) => guardPoints)
    .map((point) => ({ ...point, action: point.action ?? point.types[0] ?? "" }));
  const unguardable = declared
    .flatMap((point) => point.types)
    .find((type) => !types.includes(type));
  if (unguardable) throw new Error(`${unguardable} is not a command that can wait for signatures`);

  const plain = types
    .filter((type) => !declared.some((point) => point.types.includes(type) && isOwn(point)))
    .map((type) => ({ types: [type], action: type }));
  const points: Point[] = [...declared, ...plain];
  const catalogue = {
    points: points
      .filter(({ namesScenario }) => !namesScenario)
      .map(({ action, recordKind, slots }) => ({
        action,
        record_kind: recordKind,
        rules: slots && defaultRules(slots),
      })),
    commands: guardable.map(({ type, right }) => ({ type, needs: right })),
    rights: Object.entries(builtInRights).flatMap(([role, rights]) =>
      rights.map((granted) => ({ role, granted })),
    ),
  };
  return {
    extensions: types.map((type) =>
      checkAt(
        type,
        points.filter((point) => point.types.includes(type)),
      ),
    ),
    routines: [filled(guardCatalogue, { catalogue: pg.escapeLiteral(JSON.stringify(catalogue)) })],
  };
}

/** A waiting command is stored whole, so one with a secret cannot wait. */
function isGuardable({ type, internal, secrets }: Command): boolean {
  return !internal && !secrets?.length && !type.startsWith("signature.");
}

/** It stands for its commands as a whole, and not for a special case of them. */
function isOwn({ action, types }: Point): boolean {
  return types.includes(action);
}

/** It runs last, so that nobody is asked to sign what would be refused anyway. */
function checkAt(type: string, points: Point[]): Extension {
  const atPoints = points.map(
    ({ action, records = anyRecord, namesScenario = false, slots }) =>
      filled(scenariosAtPoint, {
        action: pg.escapeLiteral(action),
        records: `\n${records.text}\n`,
        names_scenario: String(namesScenario),
        is_always_signed: String(slots !== undefined),
      }).text,
  );
  const needed = filled(neededScenarios, { at_points: atPoints.join("\nunion all\n") });
  const actions = constant(points.map(({ action }) => action).join(" "));
  const isOptional = points.every(({ slots, namesScenario }) => !slots && !namesScenario);
  // Where a plant guards nothing, this one probe is all that the command pays.
  const probe = fetchOne("guarding", isGuarded, { applies: "boolean" }, { with: { actions } });
  const steps = [
    isOptional ? probe : [],
    fetch(
      "guarded_by",
      needed,
      { scenario: "text" },
      isOptional ? { onlyIf: "guarding.applies" } : {},
    ),
    refuseIfAny(unsignedScenarios, signaturesNeeded, { onlyIf: "guarded_by" }),
  ];
  return defineExtension({ types: [type], steps: configured({ phase: "timers" }, steps) });
}

/** Fills in some placeholders with SQL, and leaves the rest for the engine. */
function filled({ name, text }: Statement, parts: Record<string, string>): Statement {
  const fill = (part: string, column?: string): string =>
    parts[part] ?? `:${part}${column ? `.${column}` : ""}`;
  return { name, text: replacePlaceholders(text, fill) };
}
