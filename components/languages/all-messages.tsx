import type { ReactNode } from "react";
import { messages } from "../messages";
import { LanguageProvider } from "./language-provider";

export function AllMessages({ children }: { children: ReactNode }): ReactNode {
  return <LanguageProvider english={messages}>{children}</LanguageProvider>;
}
