/** The body of every error, on HTTP and in a command's result. */
export interface ErrorBody {
  code: string;
  message: string;
  details?: unknown;
}

export type MessageValues = Record<string, string | number | boolean | null>;

/**
 * An error that a user can cause and understand. Its text is the message `errors.<code>`, filled
 * from `values`, so each border (HTTP, command line, screen) words it in the reader's language.
 */
export class Problem extends Error {
  readonly status: number;
  readonly details: unknown;
  readonly headers: Record<string, string>;

  constructor(
    readonly code: string,
    readonly values: MessageValues = {},
    options: { status?: number; details?: unknown; headers?: Record<string, string> } = {},
  ) {
    super(`${code} ${JSON.stringify(values)}`);
    this.name = "Problem";
    this.status = options.status ?? 400;
    this.details = options.details ?? values;
    this.headers = options.headers ?? {};
  }
}

/** Why a command was not applied: the first offending rows, and how many there are in all. */
export interface Refusal {
  code: string;
  rows: MessageValues[];
  total: number;
  /** The id of the carried command that was refused, where it was not this one itself. */
  carried?: string;
  /** Where every carried command was tried: the first refusals, and how many there were. */
  gathered?: { first: Refusal[]; total: number };
}

export function refusal(code: string, ...rows: MessageValues[]): Refusal {
  return { code, rows, total: rows.length };
}

/** The `code` that Node.js and PostgreSQL put on their errors. */
export function errorCode(error: unknown): string | undefined {
  const code = error instanceof Object && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

export function errorText(error: unknown): string {
  if (error instanceof AggregateError) return errorText(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** For a message that names the file itself. Node.js adds a code, a system call and a path. */
export function fileErrorText(error: unknown): string {
  return errorText(error).replace(/^E[A-Z]+: ([^,]+), .*/s, "$1");
}
