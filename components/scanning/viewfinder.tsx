import { Flashlight, FlashlightOff } from "lucide-react";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { readFrame } from "./read-frame";
import { ScanChoices } from "./scan-text";
import { watchSightings } from "./sightings";

const betweenFramesMs = 80;

interface Watcher {
  onTrack(track: MediaStreamTrack): void;
  /** All the barcodes in sight, whenever one of them is new. */
  onSight(scans: string[]): void;
}

/** Shows the rear camera and reads it until the signal says stop. */
async function watch(
  video: HTMLVideoElement,
  signal: AbortSignal,
  watcher: Watcher,
): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment", width: { ideal: 1280 } },
  });
  try {
    video.srcObject = stream;
    if (!signal.aborted) await video.play();
    stream.getVideoTracks().forEach(watcher.onTrack);
    const newIn = watchSightings();
    while (!signal.aborted) {
      const scans = await readFrame(video);
      if (!signal.aborted && newIn(scans, performance.now()).length > 0) watcher.onSight(scans);
      await new Promise((resolve) => setTimeout(resolve, betweenFramesMs));
    }
  } finally {
    stream.getTracks().forEach((track) => track.stop());
  }
}

function Torch({ track }: { track: MediaStreamTrack }): ReactNode {
  const t = useTranslations("scanning");
  const [isOn, setIsOn] = useState(false);
  const [hasFailed, setHasFailed] = useState(false);
  // TypeScript's DOM types lack the torch, and Firefox lacks the method.
  const { torch } = (track.getCapabilities?.() ?? {}) as { torch?: boolean };
  if (!torch) return null;
  if (hasFailed) return <p className="text-sm text-muted">{t("noTorch")}</p>;

  function toggle(): void {
    track.applyConstraints({ advanced: [{ torch: !isOn } as MediaTrackConstraintSet] }).then(
      () => setIsOn(!isOn),
      () => setHasFailed(true),
    );
  }
  return (
    <Button icon={isOn ? Flashlight : FlashlightOff} aria-pressed={isOn} onClick={toggle}>
      {t("torch")}
    </Button>
  );
}

export function Viewfinder({
  onScan,
  children,
}: {
  onScan(text: string): void;
  /** More controls, beside the torch. */
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("scanning");
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<"denied" | "noCamera">();
  const [track, setTrack] = useState<MediaStreamTrack>();
  const [several, setSeveral] = useState<string[]>();

  function pick(text: string): void {
    setSeveral(undefined);
    onScan(text);
  }
  const sighted = useEffectEvent((scans: string[]) => {
    // Choices must not move under a finger.
    if (several) setSeveral([...new Set([...several, ...scans])]);
    else if (scans.length > 1) setSeveral(scans);
    else scans.forEach(pick);
  });

  useEffect(() => {
    const closing = new AbortController();
    if (!video.current) return;
    watch(video.current, closing.signal, {
      onTrack: setTrack,
      onSight: (scans) => sighted(scans),
    }).catch((error: unknown) => {
      const isDenied = error instanceof DOMException && error.name === "NotAllowedError";
      setProblem(isDenied ? "denied" : "noCamera");
    });
    return () => closing.abort();
  }, []);

  if (problem) return <Notice tone="bad">{t(problem)}</Notice>;
  return (
    <>
      <video ref={video} muted playsInline className="max-h-[50dvh] w-full rounded-lg bg-scrim" />
      {several && (
        <>
          <Notice tone="warn">{t("several")}</Notice>
          <ScanChoices texts={several} onPick={pick} />
        </>
      )}
      <div className="flex flex-wrap items-center justify-between gap-3">
        {children}
        {track && <Torch track={track} />}
      </div>
    </>
  );
}
