import { Camera } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { createRememberedStore, useStore } from "../data/store";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { CheckboxField } from "../ui/field";
import { Loading } from "../ui/page";
import { admit } from "./scan-intake";

const Viewfinder = dynamic(async () => (await import("./viewfinder")).Viewfinder, {
  ssr: false,
  loading: () => <Loading />,
});

const continuousStore = createRememberedStore<boolean>("lotline.camera-continuous");

/** `outcome` says how the last scan went, since an open camera covers the screen that would. */
export function CameraButton({
  onScan,
  outcome,
}: {
  onScan(text: string): void;
  outcome?: ReactNode;
}): ReactNode {
  const t = useTranslations("scanning");
  const [state, setState] = useState<"closed" | "open" | "scanned">("closed");
  const isContinuous = useStore(continuousStore) ?? false;

  function take(text: string): void {
    setState(isContinuous ? "scanned" : "closed");
    onScan(admit(text));
  }

  return (
    <>
      <Button size="large" icon={Camera} className="max-sm:px-3" onClick={() => setState("open")}>
        <span className="max-lg:sr-only">{t("camera")}</span>
      </Button>
      {state !== "closed" && (
        <Dialog
          title={t("cameraTitle")}
          description={t("cameraHint")}
          wide
          focusesFirstField={false}
          onClose={() => setState("closed")}
        >
          <Viewfinder onScan={take}>
            <CheckboxField
              label={t("continuous")}
              checked={isContinuous}
              onChange={continuousStore.set}
            />
          </Viewfinder>
          {state === "scanned" && outcome}
        </Dialog>
      )}
    </>
  );
}
