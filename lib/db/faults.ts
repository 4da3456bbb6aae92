import { errorCode, errorText, Problem } from "@/lib/kernel/errors";

const socketCodes = new Set([
  "ECONNREFUSED",
  "ECONNRESET",
  "EPIPE",
  "ETIMEDOUT",
  "ENOTFOUND",
  "EAI_AGAIN",
  "EHOSTUNREACH",
  "ENETUNREACH",
]);

/** The transaction lost a race and was rolled back, so running it again is right. */
export function isContention(error: unknown): boolean {
  const code = errorCode(error);
  return code === "40P01" || code === "40001";
}

export function isDiskFull(error: unknown): boolean {
  return ["53100", "ENOSPC", "EDQUOT"].includes(errorCode(error) ?? "");
}

/** The database is down, full or overloaded: nothing is wrong with the request itself. */
export function isOutage(error: unknown): boolean {
  const code = errorCode(error) ?? "";
  return (
    socketCodes.has(code) ||
    isDiskFull(error) ||
    // 25006 is a write that reached a standby, as happens during a failover.
    /^(08|25006|53|55P03|57|58)/.test(code) ||
    // The driver gives these no code.
    /^(Connection terminated|timeout (exceeded|expired)|Client has encountered)/.test(
      errorText(error),
    )
  );
}

/** An outage in words. `code` is the message for any but a full disk. */
export function outageProblem(error: unknown, code = "database.unavailable"): Problem {
  const options = { status: 503, headers: { "retry-after": "1" } };
  return new Problem(isDiskFull(error) ? "disk.full" : code, { reason: errorText(error) }, options);
}
