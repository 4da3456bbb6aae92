"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { queryIn } from "./address";
import { RecallResult } from "./recall-result";
import { RecallStart } from "./recall-start";

export function RecallScreen(): ReactNode {
  const query = queryIn(useSearchParams());
  return query === "" ? <RecallStart /> : <RecallResult key={query} query={query} />;
}
