import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { pictureTable } from "@/lib/features/instructions/replica";
import { useView } from "../data/tablet";

/** From the replica, so that it shows offline. Only one that is not in use comes from the server. */
export function Picture({ sha256 }: { sha256: string }): ReactNode {
  const t = useTranslations("instructions");
  const url = useView(
    async (view) =>
      (await view.get(pictureTable, sha256))?.url ?? `/api/instructions/pictures/${sha256}`,
    [sha256],
  );
  return (
    url && (
      <img
        src={url}
        alt={t("picture")}
        className="max-h-64 max-w-full self-start rounded-lg border"
      />
    )
  );
}
