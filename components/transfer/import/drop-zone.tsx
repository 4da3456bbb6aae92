import clsx from "clsx";
import { Upload } from "lucide-react";
import { useRef, useState, type DragEvent, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../../ui/button";

export function DropZone({
  disabled,
  onFiles,
}: {
  disabled: boolean;
  onFiles(files: File[]): void;
}): ReactNode {
  const t = useTranslations("transfer.drop");
  const input = useRef<HTMLInputElement>(null);
  const [isOver, setIsOver] = useState(false);

  function take(files: FileList | null): void {
    if (files?.length && !disabled) onFiles([...files]);
  }

  function drag(event: DragEvent): void {
    // Otherwise the browser opens the file in place of this page.
    event.preventDefault();
    setIsOver(event.type === "dragover" && !disabled);
    if (event.type === "drop") take(event.dataTransfer.files);
  }

  return (
    <div
      className={clsx(
        "flex flex-col items-center gap-2 rounded-xl border-2 border-dashed px-6 py-10 text-center",
        isOver ? "border-action bg-sunken" : "border-edge bg-surface",
      )}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <Upload className="size-8 text-muted" />
      <p className="text-lg font-semibold">{t("title")}</p>
      <p className="max-w-lg text-muted">{t("hint")}</p>
      <Button
        variant="primary"
        size="large"
        className="mt-2"
        disabled={disabled}
        onClick={() => input.current?.click()}
      >
        {t("choose")}
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          take(target.files);
          // Otherwise choosing the same file again, once it is corrected, would do nothing.
          target.value = "";
        }}
      />
    </div>
  );
}
