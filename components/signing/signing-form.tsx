import { Check, PenLine, X } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { nextSlots, type Decision } from "@/lib/features/signatures/schemas";
import { minuteMs } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { policyStore } from "../data/session";
import { useStore } from "../data/store";
import { UserIdField } from "../identity/user-id-field";
import { LayoutQuestion } from "../scanning/layout-question";
import { useScanner } from "../scanning/use-scanner";
import { Button } from "../ui/button";
import { FieldError, Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Segmented } from "../ui/segmented";
import { AskForMore } from "./ask-for-more";
import { useSignerText } from "./signer-text";
import type { Sheet } from "./use-sheet";
import { useSigning, type Signed } from "./use-signing";

const idleMs = 2 * minuteMs;
const blank = { login: "", password: "", comment: "", decision: "" as Decision | "" };

export function SigningForm({
  sheet,
  slot: suggested,
  onSigned,
  onFailed,
}: {
  sheet: Sheet;
  slot?: number;
  onSigned(signed: Signed): void;
  onFailed(): void;
}): ReactNode {
  const t = useTranslations("signing.sheet");
  const signerText = useSignerText();
  const policy = useStore(policyStore);
  const signing = useSigning(sheet);
  const [entry, setEntry] = useState(blank);
  const [chosen, setChosen] = useState(suggested);
  const [isUndecided, setIsUndecided] = useState(false);
  const passwordField = useRef<HTMLInputElement>(null);
  const edit = (change: Partial<typeof blank>): void =>
    setEntry((typed) => ({ ...typed, ...change }));

  useScanner((login) => {
    edit({ login });
    passwordField.current?.focus();
  });
  useEffect(() => {
    const timer = setTimeout(() => setEntry(blank), idleMs);
    return () => clearTimeout(timer);
  }, [entry]);

  const { request, via } = sheet;
  const slots = nextSlots(request);
  const slot = slots.find((each) => each.slot === chosen) ?? slots[0];
  if (!slot) return null;
  const decision = request.mayReject ? entry.decision : "approved";
  const needsComment = slot.needsComment || decision === "rejected";
  const isOfflineAllowed = request.allowsOffline && policy?.offlineSigning !== false;
  const needsServer = via === "nothing" || (via === "tablet" && !isOfflineAllowed);

  async function sign(): Promise<void> {
    setIsUndecided(decision === "");
    if (!slot || decision === "") return;
    const { login, password, comment } = entry;
    const verdict = { decision, comment: comment.trim() || undefined };
    const signed = await signing.run(slot, { login, password }, verdict);
    if (!signed) {
      edit({ password: "" });
      return onFailed();
    }
    setEntry(blank);
    onSigned(signed);
  }

  return (
    <Form onSubmit={sign} autoComplete="off" className="rounded-xl bg-sunken p-4">
      {slots.length > 1 && (
        <Segmented
          label={t("whichSlot")}
          value={String(slot.slot)}
          choices={slots.map((each) => ({
            value: String(each.slot),
            label: `${each.meaning} · ${signerText(each)}`,
          }))}
          onChange={(value) => setChosen(Number(value))}
        />
      )}
      <div>
        <p className="text-lg font-semibold wrap-anywhere">
          {t("meaning", { meaning: slot.meaning, signer: signerText(slot) })}
        </p>
        <p>{t("notice")}</p>
      </div>
      {needsServer && <Notice tone="warn">{t("needsServer")}</Notice>}
      {via === "tablet" && !needsServer && <Notice tone="info">{t("offline")}</Notice>}
      {request.mayReject && (
        <div className="flex flex-wrap items-center gap-3">
          <div role="group" aria-label={t("decision")} className="flex gap-2">
            {(["approved", "rejected"] as const).map((choice) => (
              <Button
                key={choice}
                variant={choice === decision ? "primary" : "secondary"}
                icon={choice === "approved" ? Check : X}
                aria-pressed={choice === decision}
                onClick={() => edit({ decision: choice })}
              >
                {t(choice === "approved" ? "approve" : "reject")}
              </Button>
            ))}
          </div>
          {isUndecided && decision === "" && <FieldError>{t("decideFirst")}</FieldError>}
        </div>
      )}
      <div className="grid gap-4 sm:grid-cols-3">
        <UserIdField
          maxLength={limits.nameLength}
          value={entry.login}
          onChange={(login) => edit({ login })}
        />
        <TextField
          ref={passwordField}
          label={t("password")}
          type="password"
          // Browsers ignore "off" on a password, and would fill in a saved one.
          autoComplete="new-password"
          required
          value={entry.password}
          onChange={(password) => edit({ password })}
        />
        <TextField
          label={t(needsComment ? "commentNeeded" : "comment")}
          required={needsComment}
          maxLength={limits.textLength}
          value={entry.comment}
          onChange={(comment) => edit({ comment })}
        />
      </div>
      <LayoutQuestion />
      {signing.error && <Notice tone="bad">{signing.error}</Notice>}
      <AskForMore sheet={sheet} refusal={signing.refusal} />
      <Button
        type="submit"
        variant="primary"
        size="large"
        icon={PenLine}
        busy={signing.busy || via === "syncing"}
        disabled={needsServer}
      >
        {t("sign")}
      </Button>
    </Form>
  );
}
