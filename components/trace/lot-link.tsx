import type { ReactNode } from "react";
import { href, TextLink } from "../ui/link";

/** Opens the lot's page. */
export function LotLink({ name }: { name: string }): ReactNode {
  return (
    <TextLink
      href={href("/lots", { lot: name })}
      className="-my-1.5 inline-flex min-h-12 min-w-24 items-center wrap-anywhere"
    >
      {name}
    </TextLink>
  );
}
