import { errorCode, errorText } from "@/lib/kernel/errors";

const socketCodes = new Set(["ECONNREFUSED", "ECONNRESET", "EPIPE", "ETIMEDOUT", "ENOTFOUND"]);

/** The transaction lost a race and was rolled back, so running it again is right. */
export function isContention(error: unknown): boolean {
  const code = errorCode(error);
  return code === "40P01" || code === "40001";
}

/** The database is down, full or overloaded: nothing is wrong with the request itself. */
export function isOutage(error: unknown): boolean {
  const code = errorCode(error) ?? "";
  return (
    socketCodes.has(code) ||
    /^(08|53|55P03|57|58)/.test(code) ||
    // The driver gives these no code.
    /^(Connection terminated|timeout exceeded|Client has encountered)/.test(errorText(error))
  );
}
