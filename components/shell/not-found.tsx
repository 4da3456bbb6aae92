"use client";

import { MapPinOff } from "lucide-react";
import type { ReactNode } from "react";
import { DeadEnd } from "./dead-end";

export function NotFound(): ReactNode {
  return <DeadEnd reason="notFound" icon={MapPinOff} />;
}
