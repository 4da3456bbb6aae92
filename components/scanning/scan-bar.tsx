import clsx from "clsx";
import { ScanBarcode } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useStore } from "../data/store";
import { useWording } from "../data/wording";
import { Notice } from "../ui/notice";
import { beep } from "./beep";
import { CameraButton } from "./camera";
import { LayoutQuestion } from "./layout-question";
import { scanError } from "./scan-intake";
import { useScanner } from "./use-scanner";

export interface Feedback {
  tone: "good" | "bad";
  text: string;
}

/** The last scan's result. Giving one also sounds it. */
export function useFeedback(): [Feedback | undefined, (feedback: Feedback | undefined) => void] {
  const [feedback, setFeedback] = useState<Feedback>();
  return [
    feedback,
    (next) => {
      setFeedback(next);
      if (next) beep(next.tone);
    },
  ];
}

/** Why the last scan could not be decoded, until the operator turns to something else. */
function useScanError(): string | undefined {
  const wording = useWording();
  const error = useStore(scanError);
  useEffect(() => {
    const forget = (): void => scanError.set(undefined);
    window.addEventListener("click", forget, true);
    return () => window.removeEventListener("click", forget, true);
  }, []);
  return error && wording.text(`errors.${error.code}`, error.values);
}

/** The foot of a station screen: what to scan or how the last scan went, then the main action. */
export function ScanBar({
  prompt,
  feedback,
  onScan,
  children,
}: {
  prompt: string;
  feedback: Feedback | undefined;
  onScan(text: string): void;
  children?: ReactNode;
}): ReactNode {
  useScanner(onScan);
  const error = useScanError();
  // "Wrong check digit" helps more than the screen's own "no such lot".
  const text = feedback?.tone === "bad" ? (error ?? feedback.text) : feedback?.text;
  return (
    <div
      className={clsx(
        "sticky bottom-0 z-20 -mx-4 mt-auto -mb-4 border-t bg-page px-4 py-3 md:-mx-6 md:px-6",
        "flex flex-wrap items-center justify-end gap-3",
      )}
    >
      <Notice
        tone={feedback?.tone ?? "neutral"}
        icon={feedback ? undefined : ScanBarcode}
        className="min-h-14 flex-1 basis-64 py-2!"
      >
        {text ?? prompt}
      </Notice>
      <CameraButton
        onScan={onScan}
        outcome={feedback && <Notice tone={feedback.tone}>{text}</Notice>}
      />
      <LayoutQuestion />
      {children}
    </div>
  );
}
