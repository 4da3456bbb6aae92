import { ArrowRight, Check, Download, LogIn } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { installFiles, type InstallDetails } from "@/lib/kernel/install";
import { CameraButton } from "../scanning/camera";
import { buttonClass, LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { cardClass } from "../ui/page";
import type { Platform } from "./platform";

interface StepProps {
  details: InstallDetails;
  platform: Platform;
}

/** The first steps happen over plain HTTP, and the rest once the tablet trusts the server. */
export function Steps({ details, platform }: StepProps): ReactNode {
  const t = useTranslations("install");
  const isTrusted = location.protocol === "https:";
  const steps = [
    details.authority && {
      title: t("trust.title"),
      // Going past the browser's warning also gives HTTPS, so these words stay in reach.
      body: <Trust details={details} platform={platform} />,
    },
    {
      title: t("open.title"),
      body: isTrusted ? (
        <OfflineCheck />
      ) : (
        <a href={`${details.url}/install`} className={buttonClass({ variant: "primary" }, "w-fit")}>
          <ArrowRight className="size-5" />
          {t("open.action")}
        </a>
      ),
    },
    { title: t("camera.title"), body: isTrusted && <CameraCheck /> },
    { title: t("home.title"), body: isTrusted && <p>{t(`home.${platform}`)}</p> },
    {
      title: t("pair.title"),
      body: isTrusted && (
        <>
          <p>{t("pair.hint")}</p>
          <LinkButton href="/station" icon={LogIn} variant="primary" className="w-fit">
            {t("pair.action")}
          </LinkButton>
        </>
      ),
    },
  ].filter((step) => step !== null);

  return (
    <ol className="flex flex-col gap-3">
      {steps.map(({ title, body }, index) => (
        <li key={title} className={`${cardClass} flex flex-col gap-3 p-4`}>
          <h2 className="flex items-center gap-3 text-lg font-semibold">
            <span className="grid size-8 shrink-0 place-items-center rounded-full bg-sunken text-base">
              {index + 1}
            </span>
            {title}
          </h2>
          {body}
        </li>
      ))}
    </ol>
  );
}

function Trust({ details: { authority }, platform }: StepProps): ReactNode {
  const t = useTranslations("install.trust");
  const isReady = useIsReadyForOffline();
  if (!authority) return null;
  if (isReady) return <Notice tone="good">{t("done")}</Notice>;

  const fingerprint = platform === "windows" ? authority.sha1 : authority.sha256;
  return (
    <>
      <a href={installFiles.authority} className={buttonClass({}, "w-fit")}>
        <Download className="size-5" />
        {t("download")}
      </a>
      <ol className="flex list-[lower-alpha] flex-col gap-1 pl-6">
        {t(platform, { name: authority.name })
          .split("\n")
          .map((line) => (
            <li key={line}>{line}</li>
          ))}
      </ol>
      <p className="text-sm text-muted">
        {t("compare")} <span className="font-mono wrap-anywhere">{fingerprint}</span>
      </p>
    </>
  );
}

/** A browser installs the service worker only from a server that it really trusts. */
function useIsReadyForOffline(): boolean {
  const [isReady, setIsReady] = useState(false);
  useEffect(() => {
    if (isSecureContext) void navigator.serviceWorker?.ready.then(() => setIsReady(true));
  }, []);
  return isReady;
}

function OfflineCheck(): ReactNode {
  const t = useTranslations("install.open");
  return useIsReadyForOffline() ? (
    <Notice tone="good">{t("ready")}</Notice>
  ) : (
    <Notice tone="info">{t("storing")}</Notice>
  );
}

function CameraCheck(): ReactNode {
  const t = useTranslations("install.camera");
  const [text, setText] = useState<string>();
  return (
    <>
      <p>{t("hint")}</p>
      <div>
        <CameraButton onScan={setText} />
      </div>
      {text && (
        <Notice tone="good" icon={Check}>
          {t("works", { text })}
        </Notice>
      )}
    </>
  );
}
