import type { ReactNode } from "react";
import { href } from "../ui/link";
import { Pager, rowsPerPage, usePages } from "./pager";
import { QueryView } from "./query-view";
import { useApi } from "./use-api";

/** Reads a route that answers a page at a time, with buttons to move between the pages. */
export function Paged<Body extends { next: string | null }>({
  path,
  filter,
  children,
}: {
  path: string;
  filter?: Record<string, string | null | undefined>;
  /** `filtered` is the route with its filter, for reading every page. */
  children(body: Body, filtered: string, isFirstPage: boolean): ReactNode;
}): ReactNode {
  const filtered = href(path, filter ?? {});
  const pages = usePages(filtered);
  const query = useApi<Body>(
    href(path, { ...filter, limit: String(rowsPerPage), cursor: pages.cursors.at(-1) }),
  );
  return (
    <>
      <QueryView query={query}>
        {(body) => children(body, filtered, pages.cursors.length === 0)}
      </QueryView>
      <Pager pages={pages} next={query.data?.body.next ?? null} />
    </>
  );
}
