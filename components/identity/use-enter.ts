import { useQueryClient } from "@tanstack/react-query";
import { useRouter, useSearchParams } from "next/navigation";
import type { Session } from "@/lib/features/identity/schemas";
import { api } from "../data/api";
import { userStore } from "../data/session";
import { tablet } from "../data/tablet";
import { useAction, type Action } from "../data/use-action";
import { homeOf } from "../shell/navigation";

/** Posts to a route that logs someone in, then goes on to where they were heading. */
export function useEnter(path: string): Action<[body: object], void> {
  const router = useRouter();
  const queries = useQueryClient();
  const next = useSearchParams().get("next");
  return useAction(async (body: object) => {
    const { user } = await api<Session>(path, { body });
    // What the last person read may be more than this one is allowed to see.
    queries.removeQueries({ type: "inactive" });
    await tablet.storage.answers.clear();
    userStore.set(user);
    // Only a path of this app, never another site.
    const isHere = next !== null && /^\/\w/.test(next);
    router.replace(isHere ? next : homeOf(user));
  });
}
