import { useState } from "react";

export function suggestedCode(name: string): string {
  const words = name.toUpperCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.join("-");
}

/** A code field that follows the name until someone types in it. A saved code never changes. */
export function useCode(
  saved: string | undefined,
  name: string,
): { value: string; disabled: boolean; required: true; onChange(value: string): void } {
  const [typed, onChange] = useState(saved);
  const value = typed ?? suggestedCode(name);
  return { value, disabled: saved !== undefined, required: true, onChange };
}
