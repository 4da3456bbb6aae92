import { callApi } from "@/lib/kernel/api-bridge";

export const dynamic = "force-dynamic";

export { callApi as DELETE, callApi as GET, callApi as PATCH, callApi as POST, callApi as PUT };
