import { pino } from "pino";
import { errorCode, errorText } from "./errors";

export const logLevels = ["debug", "info", "warn", "error", "silent"] as const;
export const logFormats = ["text", "json"] as const;

export interface LogOptions {
  logLevel?: (typeof logLevels)[number];
  /** Text on a terminal and JSON elsewhere, unless it is given. */
  logFormat?: (typeof logFormats)[number];
}

interface LoggedError {
  message: string;
  code?: string;
  stack?: string;
}

interface Line {
  time: string;
  level: string;
  msg?: string;
  err?: LoggedError;
  [field: string]: unknown;
}

const secretFields = ["password", "token", "secret", "authorization", "cookie"];
const passwordInUrl = /(:\/\/[^\s/:@"]*:)[^\s/"]*@|([?&]password=)[^\s&"\\]*/gi;

let format: LogOptions["logFormat"] = process.stderr.isTTY ? "text" : "json";

/** The server's log, on standard error. Give an error as `err`. */
export const log = pino(
  {
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
    redact: { paths: secretFields.flatMap((field) => [field, `*.${field}`]), censor: "***" },
  },
  {
    write(json) {
      const safe = json.replace(passwordInUrl, (_, user?: string, parameter?: string) =>
        user ? `${user}***@` : `${parameter}***`,
      );
      process.stderr.write(format === "text" ? asText(JSON.parse(safe) as Line) : safe);
    },
  },
);

export function configureLog({ logLevel, logFormat }: LogOptions): void {
  log.level = logLevel ?? log.level;
  format = logFormat ?? format;
}

/** A database error's other fields quote whole rows, which can hold secrets. */
function describeError(error: unknown): LoggedError {
  const stack = error instanceof Error ? error.stack : undefined;
  return { message: errorText(error), code: errorCode(error), stack };
}

function asText({ time, level, msg = "", err, ...fields }: Line): string {
  const pairs = Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const said = err && err.message !== msg ? `${msg}: ${err.message}` : msg;
  // Only a fault in Lotline needs its stack to be understood.
  const frames = level === "error" ? (err?.stack?.match(/^ +at .*/gm) ?? []) : [];
  return [[time, level.toUpperCase().padEnd(5), said, ...pairs].join(" "), ...frames]
    .map((line) => `${line.replace(/\p{Cc}/gu, " ")}\n`)
    .join("");
}
