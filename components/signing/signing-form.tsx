import { PenLine } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SignatureSlot, SigningSheet } from "@/lib/features/signatures/schemas";
import { minuteMs } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { syncState } from "@/lib/sync/client/storage";
import { api } from "../data/api";
import { NeedsServer } from "../data/query-view";
import { tablet, useIsOnline } from "../data/tablet";
import { useAction, useCommand } from "../data/use-action";
import { useRoleName } from "../identity/role-name";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";

const idleMs = 2 * minuteMs;
const blank = { login: "", password: "", comment: "" };

export function SigningForm({
  sheet: { request, fingerprint },
  slot,
  onSigned,
  onFailed,
}: {
  sheet: SigningSheet;
  slot: SignatureSlot;
  onSigned(message: string): void;
  onFailed(): void;
}): ReactNode {
  const t = useTranslations("signing.sheet");
  const roleName = useRoleName();
  const isOnline = useIsOnline();
  const [entry, setEntry] = useState(blank);
  const command = useCommand();
  const target = { request: request.id, slot: slot.slot, fingerprint };
  const prove = useAction(async () => {
    const { device } = await syncState(tablet.storage);
    const body = { ...target, device, login: entry.login, password: entry.password };
    return api<{ proof: string }>("/api/signature-proofs", { body });
  });

  useEffect(() => {
    const timer = setTimeout(() => setEntry(blank), idleMs);
    return () => clearTimeout(timer);
  }, [entry]);

  async function sign(): Promise<void> {
    command.clear();
    const proven = await prove.run();
    const result =
      proven &&
      (await command.run("signature.sign", {
        ...target,
        proof: proven.proof,
        comment: entry.comment.trim() || undefined,
        timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      }));
    setEntry((typed) => ({ ...typed, password: "" }));
    if (result) onSigned(result.message);
    else onFailed();
  }

  const error = prove.error ?? command.error;
  return (
    <Form onSubmit={sign} autoComplete="off" className="rounded-xl bg-sunken p-4">
      <div>
        <p className="text-lg font-semibold wrap-anywhere">
          {t("meaning", { meaning: slot.meaning, role: roleName(slot.role) })}
        </p>
        <p>{t("notice")}</p>
      </div>
      {!isOnline && <NeedsServer />}
      <div className="grid gap-4 sm:grid-cols-3">
        <TextField
          label={t("userId")}
          autoCapitalize="none"
          spellCheck={false}
          required
          maxLength={limits.nameLength}
          value={entry.login}
          onChange={(login) => setEntry({ ...entry, login })}
        />
        <TextField
          label={t("password")}
          type="password"
          // Browsers ignore "off" on a password, and would fill in a saved one.
          autoComplete="new-password"
          required
          value={entry.password}
          onChange={(password) => setEntry({ ...entry, password })}
        />
        <TextField
          label={t("comment")}
          maxLength={limits.textLength}
          value={entry.comment}
          onChange={(comment) => setEntry({ ...entry, comment })}
        />
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
      <Button
        type="submit"
        variant="primary"
        size="large"
        icon={PenLine}
        busy={prove.busy || command.busy}
        disabled={!isOnline}
      >
        {t("sign")}
      </Button>
    </Form>
  );
}
