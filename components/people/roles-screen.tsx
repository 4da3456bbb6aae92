"use client";

import { Plus, UsersRound } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Role, RoleCatalogue, RoleGroup } from "@/lib/features/roles/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { useRoleName } from "../identity/role-name";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { EmptyState, Page, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { GroupDialog } from "./group-dialog";
import { RoleDialog } from "./role-dialog";

export function RolesScreen(): ReactNode {
  const t = useTranslations("roles");
  const roleName = useRoleName();
  const catalogue = useApi<RoleCatalogue>("/api/roles");
  const [role, setRole] = useState<Role>();
  const [group, setGroup] = useState<RoleGroup>();

  const roleColumns: Column<Role>[] = [
    {
      header: t("name"),
      cell: (row) => <NameButton onClick={() => setRole(row)}>{roleName(row.name)}</NameButton>,
    },
    { header: t("origin"), cell: ({ version }) => t(version === null ? "builtIn" : "own") },
    { header: t("rights"), cell: ({ rights }) => rights.length, numeric: true },
  ];
  const groupColumns: Column<RoleGroup>[] = [
    {
      header: t("name"),
      cell: (row) => <NameButton onClick={() => setGroup(row)}>{row.name}</NameButton>,
    },
    { header: t("roles"), cell: ({ roles }) => roles.map(roleName).join(", ") },
    { header: t("members"), cell: ({ members }) => members.length, numeric: true },
  ];
  const actions = (
    <>
      <Button
        icon={Plus}
        onClick={() => setGroup({ name: "", roles: ["operator"], members: [], version: 0 })}
      >
        {t("newGroup")}
      </Button>
      <Button
        icon={Plus}
        variant="primary"
        onClick={() => setRole({ name: "", rights: ["lots.read"], version: 0 })}
      >
        {t("newRole")}
      </Button>
    </>
  );

  return (
    <Page title={t("title")} back="/plant" actions={actions}>
      <QueryView query={catalogue}>
        {({ rights, roles, groups }) => (
          <>
            <ListTable
              label={t("roles")}
              columns={roleColumns}
              rows={roles}
              rowKey={({ name }) => name}
            />
            <Section title={t("groups")}>
              {groups.length > 0 ? (
                <ListTable
                  label={t("groupList")}
                  columns={groupColumns}
                  rows={groups}
                  rowKey={({ name }) => name}
                />
              ) : (
                <EmptyState icon={UsersRound} title={t("noGroups")}>
                  {t("noGroupsHint")}
                </EmptyState>
              )}
            </Section>
            {role && <RoleDialog role={role} rights={rights} onClose={() => setRole(undefined)} />}
            {group && <GroupDialog group={group} onClose={() => setGroup(undefined)} />}
          </>
        )}
      </QueryView>
    </Page>
  );
}
