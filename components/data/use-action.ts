import { useState } from "react";
import type { MessageValues } from "@/lib/kernel/errors";
import type { CommandResult } from "@/lib/kernel/outcome";
import { ApiError } from "./api";
import { queries } from "./queries";
import { sendSigned } from "./send-signed";
import { syncNow } from "./tablet";
import { useErrorText } from "./wording";

export interface Action<Args extends unknown[], Result> {
  /** Resolves to undefined if it failed, and `error` then says why. */
  run(...args: Args): Promise<Result | undefined>;
  busy: boolean;
  error: string | undefined;
  /** The server's refusal, for a screen that shows more than its message. */
  refusal: ApiError | undefined;
  /** What is wrong with one input field, to show beside it. */
  fieldError(field: string): string | undefined;
  clear(): void;
}

/** The state of a request that a person starts. Screens read again once it has succeeded. */
export function useAction<Args extends unknown[], Result>(
  perform: (...args: Args) => Promise<Result>,
): Action<Args, Result> {
  const errorText = useErrorText();
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<unknown>();
  const refusal = failure instanceof ApiError ? failure : undefined;

  return {
    busy,
    refusal,
    error: failure === undefined ? undefined : errorText(failure),
    clear: () => setFailure(undefined),
    fieldError(field) {
      const { rows = [] } = (refusal?.body.details ?? {}) as { rows?: MessageValues[] };
      const problem = rows.find((row) => row.field === field)?.problem;
      return typeof problem === "string"
        ? problem.replace(/^./, (first) => first.toUpperCase())
        : undefined;
    },
    async run(...args) {
      setBusy(true);
      setFailure(undefined);
      try {
        const result = await perform(...args);
        void queries.invalidateQueries();
        syncNow();
        return result;
      } catch (error) {
        setFailure(error);
        return undefined;
      } finally {
        setBusy(false);
      }
    },
  };
}

/** Sends a command from a desk screen, straight to the server, with any signatures that it needs. */
export function useCommand(): Action<[type: string, input: unknown], CommandResult> {
  return useAction((type: string, input: unknown) => sendSigned({ type, input }));
}
