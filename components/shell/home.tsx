"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { useUser } from "../data/session";
import { homeOf } from "./navigation";

export function Home(): ReactNode {
  const router = useRouter();
  const home = homeOf(useUser());
  useEffect(() => router.replace(home), [router, home]);
  return null;
}
