import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "./button";

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  description,
  wide = false,
  focusesFirstField = true,
  onClose,
  children,
}: {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  /** Turn it off where the on-screen keyboard would cover what people came for. */
  focusesFirstField?: boolean;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("ui");
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-scrim p-2 sm:p-4">
          <Radix.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            onOpenAutoFocus={(event) => {
              if (focusesFirstField) return;
              event.preventDefault();
              (event.target as HTMLElement).focus();
            }}
            // A stray touch must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            className={clsx(
              "relative flex w-full min-w-0 flex-col gap-4 rounded-2xl border bg-surface p-5 shadow-xl outline-none",
              wide ? "max-w-3xl" : "max-w-md",
            )}
          >
            <div className="pr-12">
              <Radix.Title className="text-xl font-semibold wrap-anywhere">{title}</Radix.Title>
              {description && (
                <Radix.Description className="text-muted">{description}</Radix.Description>
              )}
            </div>
            {children}
            <Radix.Close asChild>
              <Button
                variant="quiet"
                icon={X}
                aria-label={t("close")}
                className="absolute top-3 right-3"
              />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
