import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { policySchema } from "./schemas";
import readPolicy from "./sql/read-policy.sql";
import savePolicy from "./sql/save-policy.sql";

export const configureSecurity = defineCommand({
  type: "security.configure",
  right: "people.manage",
  input: policySchema.partial().extend({ version: versionSchema }),
  parameters: { key: "text", policy: "jsonb", version: "integer" },
  bind: ({ version, ...policy }) => ({ key: "security", policy, version }),
  locks: () => editing("security-settings"),
  steps: [
    guardVersion(readPolicy, "key"),
    execute(savePolicy),
    auditChange(readPolicy, "security-settings", "key"),
  ],
  changes: "change.entries",
  output: { version: "saved.version" },
});
