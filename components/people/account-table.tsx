import { Ban, CircleCheck, KeyRound, Lock, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { useRoleName } from "../identity/role-name";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";
import type { Tone } from "../ui/tone";

export function AccountTable({
  kind,
  accounts,
  onChoose,
  onAccess,
}: {
  kind: AccountSummary["kind"];
  accounts: AccountSummary[];
  onChoose(account: AccountSummary): void;
  onAccess?: (id: string) => void;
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
  const signerOf = ({ standing }: AccountSummary): string => t(standing.obstacle ?? "signer.ready");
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
      sortBy: (account) => stateOf(account).name,
      cell(account) {
        const { name, ...look } = stateOf(account);
        return <Badge {...look}>{t(name)}</Badge>;
      },
    },
    ...(isPerson ? [{ header: t("signing"), cell: signerOf, sortBy: signerOf }] : []),
    {
      header: t("action"),
      numeric: true,
      cell: (account) => (
        <div className="flex justify-end gap-2">
          {onAccess && (
            <Button
              aria-label={t("accessNamed", { name: account.name })}
              onClick={() => onAccess(account.id)}
            >
              {t("access")}
            </Button>
          )}
          {(isPerson || account.active) && (
            <Button
              icon={isPerson ? undefined : Ban}
              aria-label={t(isPerson ? "editNamed" : "revokeNamed", { name: account.name })}
              onClick={() => onChoose(account)}
            >
              {t(isPerson ? "edit" : "revoke")}
            </Button>
          )}
        </div>
      ),
    },
  ];
  return (
    <ListTable
      label={t(`table.${kind}`)}
      columns={columns}
      rows={accounts}
      importable={isPerson ? { name: "people", keyOf: ({ login }) => login ?? "" } : undefined}
      rowKey={({ id }) => id}
    />
  );
}

function stateOf(account: AccountSummary): { name: string; tone?: Tone; icon: LucideIcon } {
  const { kind, active, lockedAt, passwordRevoked } = account;
  if (!active) return { name: kind === "person" ? "deactivated" : "revoked", icon: Ban };
  if (lockedAt) return { name: "locked", tone: "bad", icon: Lock };
  if (passwordRevoked) return { name: "noPassword", tone: "warn", icon: KeyRound };
  return { name: "active", tone: "good", icon: CircleCheck };
}
