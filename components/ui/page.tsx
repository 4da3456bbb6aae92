import clsx from "clsx";
import { ArrowLeft, LoaderCircle, type LucideIcon } from "lucide-react";
import { useEffect, type ComponentProps, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { LinkButton } from "./button";

const widths = { narrow: "max-w-2xl", normal: "max-w-5xl", wide: "max-w-[110rem]" };

/** A screen's frame: its title, the way back, and its actions. */
export function Page({
  title,
  subtitle,
  back,
  actions,
  width = "normal",
  children,
}: {
  title: string;
  subtitle?: ReactNode;
  back?: string;
  actions?: ReactNode;
  width?: keyof typeof widths;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("ui");
  useEffect(() => {
    document.title = `${title} · Lotline`;
  }, [title]);
  return (
    <div className={clsx("mx-auto flex w-full flex-1 flex-col gap-4 p-4 md:px-6", widths[width])}>
      <div className="flex min-h-12 flex-wrap items-center gap-x-3 gap-y-2">
        {back && <LinkButton href={back} icon={ArrowLeft} aria-label={t("back")} />}
        <div className="min-w-0 flex-1 basis-48 md:basis-56">
          <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {subtitle && <div className="text-muted">{subtitle}</div>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export const cardClass = "rounded-xl border bg-surface";

export function Card({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div {...props} className={clsx(cardClass, className)} />;
}

export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-2">
      <div className="flex items-center justify-between gap-3">
        <h2 className="text-sm font-semibold tracking-wide text-muted uppercase">{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** Says why there is nothing here, and how to fill it. */
export function EmptyState({
  icon: Icon,
  title,
  action,
  children,
}: {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <Card className="flex flex-col items-center gap-2 px-6 py-10 text-center">
      <Icon className="size-8 text-muted" />
      <p className="text-lg font-semibold">{title}</p>
      {children && <div className="max-w-lg text-muted">{children}</div>}
      {action && <div className="mt-2">{action}</div>}
    </Card>
  );
}

export function Loading({ label }: { label?: string }): ReactNode {
  const t = useTranslations("ui");
  return (
    <div role="status" className="flex items-center justify-center gap-3 p-12 text-muted">
      <LoaderCircle className="size-5 animate-spin" />
      {label ?? t("loading")}
    </div>
  );
}

/** Labelled values. One that is null is left out. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-x-6 gap-y-3">
      {facts
        .filter(([, value]) => value != null)
        .map(([label, value], index) => (
          <div key={index} className="min-w-0">
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="font-medium wrap-anywhere">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
