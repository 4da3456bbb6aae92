import { FoldVertical } from "lucide-react";
import { useRouter } from "next/navigation";
import { useMemo, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Drawing } from "@/lib/features/genealogy/graph/schemas";
import type { Direction } from "@/lib/features/genealogy/schemas";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Card, Loading } from "../../ui/page";
import { traceHref, type TraceAddress } from "../address";
import { BoxDetails } from "./box-details";
import { Canvas } from "./canvas";
import { pathsToStart } from "./lit-paths";
import { usePlaced } from "./use-placed";

export function TraceGraph({
  address,
  direction,
  drawing,
  isOpening,
}: {
  address: TraceAddress & { open: string[] };
  direction: Direction;
  drawing: Drawing;
  isOpening: boolean;
}): ReactNode {
  const t = useTranslations("trace.graph");
  const router = useRouter();
  const [selected, setSelected] = useState<string>();
  const placed = usePlaced(drawing);
  const box = drawing.boxes.find(({ id }) => id === selected);
  const lit = useMemo(
    () => box && pathsToStart(drawing, direction, box.id),
    [drawing, direction, box],
  );

  function setOpen(open: string[]): void {
    router.replace(traceHref({ ...address, open }), { scroll: false });
    setSelected(undefined);
  }

  if (placed === "failed") return <Notice tone="bad">{t("failed")}</Notice>;
  return (
    <section aria-label={t("title")} className="flex flex-col gap-2">
      <Card className="relative h-[clamp(24rem,100dvh-16rem,40rem)] overflow-hidden">
        {placed ? <Canvas {...{ placed, lit, selected }} onSelect={setSelected} /> : <Loading />}
        {address.open.length > 0 && (
          <Button
            icon={FoldVertical}
            busy={isOpening}
            className="absolute top-2 right-2"
            onClick={() => setOpen([])}
          >
            {t("foldAgain")}
          </Button>
        )}
      </Card>
      {box && placed && (
        <BoxDetails
          key={box.id}
          {...{ box, placed }}
          address={{ ...address, direction }}
          onOpen={(id) => setOpen([...address.open, id])}
          onClose={() => setSelected(undefined)}
        />
      )}
    </section>
  );
}
