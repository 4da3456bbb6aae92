import type { ReactNode } from "react";
import type { Direction } from "@/lib/features/genealogy/schemas";
import { TextLink } from "../ui/link";
import { lotTraceHref } from "./address";

export function LotLink({ name, direction }: { name: string; direction?: Direction }): ReactNode {
  return (
    <TextLink
      href={lotTraceHref(name, direction)}
      className="-my-1.5 inline-flex min-h-12 min-w-28 items-center wrap-anywhere"
    >
      {name}
    </TextLink>
  );
}
