import type { ComponentProps, ReactNode } from "react";
import { limits } from "@/lib/kernel/limits";
import { controlClass } from "../ui/field";

/** A lot's name, which takes a scan while it has the focus. */
export function NameInput({
  onChange,
  ...props
}: Omit<ComponentProps<"input">, "onChange"> & { onChange(name: string): void }): ReactNode {
  return (
    <input
      maxLength={limits.nameLength}
      autoComplete="off"
      autoCapitalize="characters"
      data-takes-scans
      onFocus={(event) => event.target.select()}
      onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
      onChange={(event) => onChange(event.target.value)}
      className={`${controlClass} min-w-0 flex-1 text-lg font-semibold`}
      {...props}
    />
  );
}
