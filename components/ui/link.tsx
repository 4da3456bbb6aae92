import clsx from "clsx";
import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** The service worker already holds every page, so prefetching would only add requests. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}

export function TextLink({ className, ...props }: ComponentProps<typeof Link>): ReactNode {
  const look = "font-medium underline decoration-edge underline-offset-4";
  return <Link {...props} className={clsx(look, className)} />;
}

/** A page's address. Pages are static, so whatever they show is named in the query. */
export function href(path: string, query: Record<string, string | null | undefined>): string {
  const given = Object.entries(query).filter(
    (entry): entry is [string, string] => entry[1] != null,
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
