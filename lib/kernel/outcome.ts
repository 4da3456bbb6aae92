import type { ErrorBody } from "./errors";

/** A command as a program sends it. Without `version`, it is the type's first. */
export interface CommandDocument {
  id: string;
  type: string;
  version?: number;
  input: unknown;
}

/** The answer to one command. Only a tablet's push is ever answered `in-review`. */
export interface CommandResult {
  id: string;
  status: "applied" | "refused" | "in-review";
  message: string;
  output: Record<string, unknown> | null;
  error: ErrorBody | null;
}
