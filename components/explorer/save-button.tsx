import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";

export function SaveButton({
  file,
  text,
  children,
}: {
  file: string;
  text: string;
  children: ReactNode;
}): ReactNode {
  function save(): void {
    const href = URL.createObjectURL(new Blob([text]));
    Object.assign(document.createElement("a"), { href, download: file }).click();
    URL.revokeObjectURL(href);
  }
  return (
    <Button icon={Download} onClick={save}>
      {children}
    </Button>
  );
}
