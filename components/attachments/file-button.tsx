import { useRef, type ComponentProps, type ReactNode } from "react";
import { Button } from "../ui/button";

export function FileButton({
  accept,
  onFile,
  ...button
}: ComponentProps<typeof Button> & { accept?: string; onFile(file: File): void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise choosing the same file again, after a failure, would do nothing.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}
