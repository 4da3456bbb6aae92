import type { ReactNode } from "react";
import { splitSymbology } from "@/lib/features/barcodes/gs1/parse";
import { Button } from "../ui/button";

const controlNames: Record<number, string> = { 2: "STX", 3: "ETX", 9: "TAB", 13: "CR", 29: "GS" };

/** Control characters have no shape, so they are named. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const number = control.charCodeAt(0);
    return `‹${controlNames[number] ?? number}›`;
  });
}

/** Scanned texts to choose between. */
export function ScanChoices({
  texts,
  onPick,
}: {
  texts: string[];
  onPick(text: string): void;
}): ReactNode {
  return (
    <div className="flex flex-col gap-2">
      {texts.map((text) => (
        <Button
          key={text}
          size="large"
          className="py-2 font-mono wrap-anywhere"
          onClick={() => onPick(text)}
        >
          {visible(splitSymbology(text).data)}
        </Button>
      ))}
    </div>
  );
}
