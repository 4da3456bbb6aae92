import type { z } from "zod";
import type { CommandResult } from "@/lib/kernel/outcome";

export const logKinds = ["error", "trace"] as const;
export type LogKind = (typeof logKinds)[number];

export const traceLevels = [0, 1, 2] as const;

export interface LogEntry {
  id: number;
  kind: LogKind;
  time: string;
  commandId: string;
  type: string;
  version: number;
  /** The command's name in words. */
  name: string;
  actor: string;
  /** `failed` is an error that no step declared. */
  status: "applied" | "refused" | "in-review" | "failed";
  code: string | null;
  message: string;
  step: string | null;
}

export interface TracedStep {
  step: string;
  sql: string;
  rows: number;
  ms: number;
  /** At level 2. Lists are cut to their first rows. */
  parameters: Record<string, string | (string | null)[] | null> | null;
}

export interface LogDetail extends LogEntry {
  input: unknown;
  output: unknown;
  steps: TracedStep[];
  /** Whether its own id has been applied, or may yet be, so that a replay would repeat it. */
  original: "applied" | "open" | "refused";
  /** Why it cannot be replayed, in words. */
  replayBar: string | null;
}

export interface LogPage {
  level: number;
  entries: LogEntry[];
  /** The `before` of the next page. */
  next: number | null;
}

export interface ReplayResult extends CommandResult {
  dryRun: boolean;
  steps: TracedStep[];
}

export type InputSchema = z.core.JSONSchema.JSONSchema;

/** A command that someone may send, with what a form needs to ask for its input. */
export interface CommandType {
  type: string;
  version: number;
  name: string;
  schema: InputSchema;
  /** It takes a password or a signature, so a stored copy of its input can never run. */
  needsSecret: boolean;
}
