import { useCallback, useMemo } from "react";
import { useLocale, useMessages } from "use-intl";
import { Problem } from "@/lib/kernel/errors";
import { createWording, type Wording } from "@/lib/kernel/messages";
import { useAllMessages } from "../languages/english";
import { ApiError, Unreachable } from "./api";

/** Suspends until all messages have loaded. */
export function useWording(): Wording {
  useAllMessages();
  return useLoadedWording();
}

/** For a caller that loads all messages itself, before it needs them. */
export function useLoadedWording(): Wording {
  const locale = useLocale();
  const messages = useMessages();
  return useMemo(() => createWording(locale, messages), [locale, messages]);
}

/** Puts whatever a request threw into words. */
export function useErrorText(): (error: unknown) => string {
  const wording = useWording();
  return useCallback((error) => errorInWords(wording, error), [wording]);
}

export function errorInWords(
  wording: Wording,
  error: unknown,
  otherwise = "data.unexpected",
): string {
  if (error instanceof ApiError) return error.message;
  if (error instanceof Problem) return wording.problem(error).message;
  return wording.text(error instanceof Unreachable ? "data.unreachable" : otherwise);
}
