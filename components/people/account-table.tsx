import { Ban, CircleCheck, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import { Badge } from "../ui/badge";
import { useRoleName } from "../identity/role-name";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { Table, type Column } from "../ui/table";

export function AccountTable({
  kind,
  accounts,
  onChoose,
}: {
  kind: AccountSummary["kind"];
  accounts: AccountSummary[];
  onChoose(account: AccountSummary): void;
}): ReactNode {
  const t = useTranslations("people");
  const roleName = useRoleName();
  const format = useFormat();
  const isPerson = kind === "person";
  const rolesOf = ({ roles }: AccountSummary): string =>
    roles
      .map((role) => roleName(role))
      .sort()
      .join(", ");
  const columns: Column<AccountSummary>[] = [
    {
      header: t("name"),
      cell: ({ name }) => <span className="font-medium">{name}</span>,
      sortBy: ({ name }) => name,
    },
    isPerson
      ? { header: t("userId"), cell: ({ login }) => login, sortBy: ({ login }) => login }
      : {
          header: t("made"),
          cell: ({ createdAt }) => format.time(createdAt),
          sortBy: ({ createdAt }) => createdAt,
        },
    { header: t("roles"), cell: rolesOf, sortBy: rolesOf },
    {
      header: t("state"),
      sortBy: ({ active }) => Number(!active),
      cell: ({ active }) =>
        active ? (
          <Badge tone="good" icon={CircleCheck}>
            {t("active")}
          </Badge>
        ) : (
          <Badge icon={Ban}>{t(isPerson ? "deactivated" : "revoked")}</Badge>
        ),
    },
    {
      header: t("action"),
      numeric: true,
      cell: (account) =>
        (isPerson || account.active) && (
          <Button
            icon={isPerson ? Pencil : Ban}
            aria-label={t(isPerson ? "editNamed" : "revokeNamed", { name: account.name })}
            onClick={() => onChoose(account)}
          >
            {t(isPerson ? "edit" : "revoke")}
          </Button>
        ),
    },
  ];
  return (
    <Table label={t(`table.${kind}`)} columns={columns} rows={accounts} rowKey={({ id }) => id} />
  );
}
