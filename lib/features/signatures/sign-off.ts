import { defineExtension } from "@/lib/engine/extension";
import { configured, execute, makeIds, refuseIfAny } from "@/lib/engine/steps";
import openSignOff from "./sql/open-sign-off.sql";
import unsignedSources from "./sql/unsigned-sources.sql";

export const requestSignOff = defineExtension({
  types: ["run.end", "run.record"],
  steps: configured({ phase: "signatures", onlyIf: "operation.sign_off_role" }, [
    makeIds("sign_off_id"),
    execute(openSignOff),
  ]),
});

export const shipOnlySigned = defineExtension({
  types: ["lot.ship"],
  steps: [refuseIfAny(unsignedSources, "lot.awaiting-sign-off", { onlyIf: "draws" })],
});
