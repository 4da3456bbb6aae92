import { errorCode, Problem } from "@/lib/kernel/errors";

const programLimitExceeded = "54000";

/** Throws the error on, in plain words if an import was more than PostgreSQL takes at once. */
export function explainTooLarge(error: unknown): never {
  throw errorCode(error) === programLimitExceeded ? new Problem("import.too-large") : error;
}
