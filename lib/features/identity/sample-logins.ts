import type { BuiltInRole } from "@/lib/kernel/actor";

const names: Record<BuiltInRole, string> = {
  operator: "Sample Operator",
  supervisor: "Sample Supervisor",
  quality: "Sample Quality",
  admin: "Sample Administrator",
};

/** The sample plant's accounts, one per role and named after it. No other plant has any. */
export const sampleLogins = Object.entries(names).map(([role, name]) => ({
  login: role,
  name,
  password: `${role}-sample`,
}));

/** The id of the command that made the sample's administrator, which marks a plant as the sample. */
export const sampleMark = "5a3b1e00-0000-8000-8000-000000000001";
