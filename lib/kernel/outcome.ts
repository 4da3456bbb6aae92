import type { ErrorBody } from "./errors";

/** A command as a program sends it. Without `version`, it is the type's first. */
export interface CommandDocument {
  id: string;
  type: string;
  version?: number;
  input: unknown;
}

/** What has become of a tablet's command that could not apply. The first two are not final. */
export type ReviewState = "in-review" | "waiting" | "applied" | "replaced" | "discarded";

/** The answer to one command. Only one that a tablet pushed is ever in review. */
export interface CommandResult {
  id: string;
  status: ReviewState | "refused";
  message: string;
  output: Record<string, unknown> | null;
  error: ErrorBody | null;
}
