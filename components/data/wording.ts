import { useCallback, useMemo } from "react";
import { useLocale, useMessages } from "use-intl";
import { Problem } from "@/lib/kernel/errors";
import { createWording, type Wording } from "@/lib/kernel/messages";
import { ApiError, Unreachable } from "./api";

export function useWording(): Wording {
  const locale = useLocale();
  const messages = useMessages();
  return useMemo(() => createWording(locale, messages), [locale, messages]);
}

/** Puts whatever a request threw into words. */
export function useErrorText(): (error: unknown) => string {
  const wording = useWording();
  return useCallback(
    (error) => {
      if (error instanceof ApiError) return error.message;
      if (error instanceof Problem) return wording.problem(error).message;
      return wording.text(error instanceof Unreachable ? "data.unreachable" : "data.unexpected");
    },
    [wording],
  );
}
