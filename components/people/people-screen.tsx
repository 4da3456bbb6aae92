"use client";

import { KeyRound, UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { EmptyState, Page, Section } from "../ui/page";
import { AccessDialog } from "./access-dialog";
import { AccountTable } from "./account-table";
import { AddPersonDialog } from "./add-person-dialog";
import { EditPersonDialog } from "./edit-person-dialog";
import { NewTokenDialog, RevokeTokenDialog } from "./token-dialogs";

export function PeopleScreen(): ReactNode {
  const t = useTranslations("people");
  const query = useApi<{ accounts: AccountSummary[] }>("/api/accounts");
  const [adding, setAdding] = useState<AccountSummary["kind"]>();
  const [chosen, setChosen] = useState<AccountSummary>();
  const [accessId, setAccessId] = useState<string>();
  const accessOf = query.data?.body.accounts.find(({ id }) => id === accessId);

  function close(): void {
    setAdding(undefined);
    setChosen(undefined);
    setAccessId(undefined);
  }

  const actions = (
    <>
      <Button icon={KeyRound} onClick={() => setAdding("token")}>
        {t("newToken")}
      </Button>
      <Button variant="primary" icon={UserPlus} onClick={() => setAdding("person")}>
        {t("addPerson")}
      </Button>
    </>
  );
  return (
    <Page title={t("title")} actions={actions}>
      <QueryView query={query}>
        {({ accounts }) => {
          const people = accounts.filter(({ kind }) => kind === "person");
          const tokens = accounts.filter(({ kind }) => kind === "token");
          return (
            <>
              <AccountTable
                kind="person"
                accounts={people}
                onChoose={setChosen}
                onAccess={setAccessId}
              />
              <Section title={t("tokens")}>
                {tokens.length === 0 ? (
                  <EmptyState icon={KeyRound} title={t("noTokens")}>
                    {t("noTokensHint")}
                  </EmptyState>
                ) : (
                  <AccountTable kind="token" accounts={tokens} onChoose={setChosen} />
                )}
              </Section>
            </>
          );
        }}
      </QueryView>
      {adding === "person" && <AddPersonDialog onClose={close} />}
      {adding === "token" && <NewTokenDialog onClose={close} />}
      {chosen?.kind === "person" && <EditPersonDialog person={chosen} onClose={close} />}
      {accessOf && <AccessDialog person={accessOf} onClose={close} />}
      {chosen?.kind === "token" && <RevokeTokenDialog token={chosen} onClose={close} />}
    </Page>
  );
}
