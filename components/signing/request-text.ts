import { useTranslations } from "use-intl";
import { inWords } from "@/lib/features/logs/in-words";
import type { SignatureRequest } from "@/lib/features/signatures/schemas";
import { useFormat } from "../ui/format";

interface RequestText {
  /** The name of a command's type, or of another guard point. */
  action(action: string): string;
  title(request: Pick<SignatureRequest, "type" | "runName">): string;
  opening(request: SignatureRequest): string;
}

export function useRequestText(): RequestText {
  const t = useTranslations();
  const format = useFormat();
  function action(name: string): string {
    const key = [`guardPoints.${name}`, `commandNames.${name}`].find((each) => t.has(each));
    return key ? t(key) : inWords(name);
  }
  return {
    action,
    title: ({ type, runName }) =>
      type === null
        ? t("signing.request.ofRun", { run: runName ?? t("signing.unnamed") })
        : [action(type), runName].filter(Boolean).join(" · "),
    opening: ({ state, openedAt, openedBy, expiresAt }) =>
      t(expiresAt && state === "pending" ? "signing.request.expiring" : "signing.request.opened", {
        name: openedBy,
        time: format.time(openedAt),
        until: format.time(expiresAt ?? openedAt),
      }),
  };
}
