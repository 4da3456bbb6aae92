import { defineRoute } from "@/lib/http/route";
import { everyRight } from "@/lib/kernel/actor";
import type { Feature } from "../feature";
import { defineGroup, defineRole, onlyKnownRoles } from "./commands";
import tables from "./migrations/roles-1.sql";
import actors from "./routines/actors.sql";
import type { Role, RoleCatalogue, RoleGroup } from "./schemas";
import listGroups from "./sql/list-groups.sql";
import listRoles from "./sql/list-roles.sql";

const rolesRoute = defineRoute({
  method: "GET",
  path: "/api/roles",
  summary: "Lists rights, the roles that grant them, and groups",
  access: { right: "people.manage" },
  async handle({ plant: { database, builtInRights, rights } }): Promise<RoleCatalogue> {
    const builtIn = Object.entries(builtInRights).map(([name, granted]) => ({
      name,
      rights: [...(granted.includes(everyRight) ? rights : granted)],
      version: null,
    }));
    return {
      rights: [...rights],
      roles: [...builtIn, ...(await database.rows<Role>(listRoles))],
      groups: await database.rows<RoleGroup>(listGroups),
    };
  },
});

export const roles: Feature = {
  migrations: [tables],
  routines: [actors],
  commands: [defineRole, defineGroup],
  extensions: [onlyKnownRoles],
  routes: [rolesRoute],
};
