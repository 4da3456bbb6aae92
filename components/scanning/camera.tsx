import { Camera } from "lucide-react";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";

const betweenFramesMs = 80;

export function CameraButton({ onScan }: { onScan(text: string): void }): ReactNode {
  const t = useTranslations("scanning");
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button size="large" icon={Camera} className="max-sm:px-3" onClick={() => setIsOpen(true)}>
        <span className="max-lg:sr-only">{t("camera")}</span>
      </Button>
      {isOpen && (
        <Dialog
          title={t("cameraTitle")}
          description={t("cameraHint")}
          wide
          onClose={() => setIsOpen(false)}
        >
          <Viewfinder
            onScan={(text) => {
              setIsOpen(false);
              onScan(text);
            }}
          />
        </Dialog>
      )}
    </>
  );
}

function Viewfinder({ onScan }: { onScan(text: string): void }): ReactNode {
  const t = useTranslations("scanning");
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<"denied" | "noCamera">();
  const found = useEffectEvent(onScan);

  useEffect(() => {
    const closing = new AbortController();
    if (!video.current) return;
    watch(video.current, closing.signal).then(
      (text) => text !== undefined && found(text),
      (error: unknown) => {
        const isDenied = error instanceof DOMException && error.name === "NotAllowedError";
        setProblem(isDenied ? "denied" : "noCamera");
      },
    );
    return () => closing.abort();
  }, []);

  if (problem) return <Notice tone="bad">{t(problem)}</Notice>;
  return (
    <video ref={video} muted playsInline className="max-h-[60dvh] w-full rounded-lg bg-scrim" />
  );
}

/** Shows the rear camera until it sees a barcode or is closed. */
async function watch(video: HTMLVideoElement, signal: AbortSignal): Promise<string | undefined> {
  const { readFrame } = await import("./read-frame");
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment", width: { ideal: 1280 } },
  });
  try {
    video.srcObject = stream;
    if (!signal.aborted) await video.play();
    while (!signal.aborted) {
      const text = await readFrame(video);
      if (text !== undefined && !signal.aborted) return text;
      await new Promise((resolve) => setTimeout(resolve, betweenFramesMs));
    }
    return undefined;
  } finally {
    stream.getTracks().forEach((track) => track.stop());
  }
}
