import { builtInRoles } from "@/lib/kernel/actor";
import { fold } from "@/lib/kernel/names";
import { exactly, planDefinitions, versionOf, type Same } from "../records/definitions";
import { asFlag, rowsOf } from "../records/rows";
import type { Handler } from "./handler";
import list from "./sql/list-people.sql";
import listRoles from "./sql/list-roles.sql";

const blames = { "role.unknown": "roles", "account.login-taken": "login" };

export const people: Handler = {
  list,
  readRight: "people.manage",
  async plan(tables, planning) {
    const own = await planning.queries.rows<{ name: string }>(listRoles);
    const names = [...builtInRoles, ...own.map(({ name }) => name)];
    const known = new Map(names.map((name) => [fold(name), name]));
    const rolesIn = (cell = ""): string[] => splitRoles(cell, known);
    const sameRoles: Same = (given, stored) => rolesIn(given).join() === rolesIn(stored).join();

    await planDefinitions(planning, rowsOf(tables), {
      sort: "people",
      key: "login",
      list,
      fields: { name: exactly, roles: sameRoles, active: exactly, shared: exactly },
      save(row, stored) {
        const { login, name, roles, active, shared } = row.values;
        const person = { name, roles: rolesIn(roles), active: asFlag(active) };
        if (!stored) {
          planning.findings.noteOnce("no-password", {});
          const input = { ...person, login, shared: asFlag(shared) };
          return { type: "person.create", input, blames };
        }
        if (shared !== undefined && shared !== stored.shared)
          planning.fault(row, "shared", "fixed");
        const input = { ...person, id: stored.id, version: versionOf(stored) };
        return { type: "account.update", input, blames };
      },
    });
  },
};

/** A role's own name may hold a comma, so semicolons are tried first. */
function splitRoles(cell: string, known: ReadonlyMap<string, string>): string[] {
  const spelled = (name: string): string | undefined => known.get(fold(name.trim()));
  const roles = cell
    .split(/[;|\n]/)
    .flatMap((part) => spelled(part) ?? part.split(","))
    .map((name) => spelled(name) ?? name.trim());
  return [...new Set(roles)].filter(Boolean).sort();
}
