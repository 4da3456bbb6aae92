import { FoldVertical } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Trace } from "@/lib/features/genealogy/schemas";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Card, Loading } from "../../ui/page";
import { BoxDetails } from "./box-details";
import { Canvas } from "./canvas";
import { foldNetwork, type Box, type Opened } from "./fold";
import { networkOf } from "./network";
import { usePlaced } from "./use-placed";

export function TraceGraph({ trace }: { trace: Trace }): ReactNode {
  const t = useTranslations("trace.graph");
  const [{ opened, focus }, setView] = useState<{ opened: Opened; focus?: string }>({ opened: {} });
  const [selected, setSelected] = useState<string>();
  const network = useMemo(() => networkOf(trace), [trace]);
  const drawing = useMemo(() => foldNetwork(network, opened), [network, opened]);
  const placed = usePlaced(drawing);
  const box = drawing.boxes.find(({ id }) => id === selected);

  function open({ id, items }: Box): void {
    setView({ opened: { ...opened, [id]: (opened[id] ?? 0) + 1 }, focus: items[0].key });
    setSelected(undefined);
  }

  if (placed === "failed") return <Notice tone="bad">{t("failed")}</Notice>;
  return (
    <section aria-label={t("title")} className="flex flex-col gap-2">
      <Card className="relative h-[clamp(24rem,100dvh-15rem,40rem)] overflow-hidden">
        {placed ? <Canvas {...{ placed, focus, selected }} onSelect={setSelected} /> : <Loading />}
        {focus !== undefined && (
          <Button
            icon={FoldVertical}
            className="absolute top-2 left-2"
            onClick={() => setView({ opened: {} })}
          >
            {t("foldAgain")}
          </Button>
        )}
      </Card>
      {box && (
        <BoxDetails
          key={box.id}
          box={box}
          trace={trace}
          onOpen={() => open(box)}
          onClose={() => setSelected(undefined)}
        />
      )}
    </section>
  );
}
