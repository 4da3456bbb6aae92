import { defineExtension } from "@/lib/engine/extension";
import { configured, execute, fetchOne } from "@/lib/engine/steps";
import findSignOff from "./sql/find-sign-off.sql";
import openSignOff from "./sql/open-sign-off.sql";
import { refuseUnsigned } from "./steps";

export const requestSignOff = defineExtension({
  types: ["run.end", "run.record"],
  steps: configured({ phase: "signatures" }, [
    fetchOne("sign_off", findSignOff, { scenario: "text", rules: "jsonb" }),
    execute(openSignOff, { onlyIf: "sign_off.rules" }),
  ]),
});

export const shipOnlySigned = defineExtension({
  types: ["lot.ship"],
  steps: [refuseUnsigned("draws")],
});
