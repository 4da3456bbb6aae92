import { useTranslations } from "use-intl";
import type { Device } from "@/lib/kernel/device";
import { HoldsUnsentWork } from "@/lib/sync/client/pairing";
import { ApiError } from "../data/api";
import { useAction, type Action } from "../data/use-action";
import { pairBrowser } from "./pair-browser";

export function usePair(
  route: "pair" | "pair-directly",
): Action<[fields: (code: string) => object], Device | undefined> {
  const t = useTranslations("pairing");
  return useAction((fields) =>
    pairBrowser(route, fields).catch((error: unknown) => {
      if (!(error instanceof HoldsUnsentWork)) throw error;
      throw new ApiError(409, { code: "device.holds-work", message: t("holdsWork") });
    }),
  );
}
