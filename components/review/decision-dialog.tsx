import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { waivedCodes, type OpenItem, type ReviewItem } from "@/lib/features/review/schemas";
import { limits } from "@/lib/kernel/limits";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { CheckboxField, TextAreaField } from "../ui/field";
import { Notice } from "../ui/notice";
import { editable, type Fields } from "./work-draft";
import { WorkFields } from "./work-fields";
import { useWorkTitle } from "./work-summary";

export type Choice = "deviation" | "edit" | "retry" | "discard";

/** Work in doubt has not been checked yet, so it may turn out to need a deviation. */
export function canDeviate({ code, isTrusted }: ReviewItem): boolean {
  return waivedCodes.includes(code) || !isTrusted;
}

export function DecisionDialog({
  choice,
  items,
  onDone,
  onClose,
}: {
  choice: Choice;
  /** Exactly one, for an edit. */
  items: OpenItem[];
  onDone(message: string): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("review");
  const titleOf = useWorkTitle();
  const command = useCommand();
  const edited = choice === "edit" ? items[0] : undefined;
  const [input, setInput] = useState<Fields>(() => editable(edited?.input));
  const [reason, setReason] = useState("");
  const [isAlsoDeviation, setAlsoDeviation] = useState(false);
  const [discardsWaiting, setDiscardsWaiting] = useState(false);
  const waiting = new Set(items.flatMap(({ dependants }) => dependants.map(({ id }) => id)));
  const ids = items.map(({ id }) => id);

  async function decide(): Promise<void> {
    const editOutcome = isAlsoDeviation ? "deviation" : "retry";
    const result = await command.run("review.decide", {
      items: discardsWaiting ? [...ids, ...waiting].slice(0, limits.itemsPerDecision) : ids,
      outcome: choice === "edit" ? editOutcome : choice,
      reason,
      edits: edited && [{ item: edited.id, input }],
    });
    if (result) onDone(result.message);
  }

  return (
    <Dialog
      title={t(`choices.${choice}`)}
      description={t(`effects.${choice}`)}
      wide={choice === "edit"}
      focusesFirstField={choice !== "edit"}
      onClose={onClose}
    >
      <ServerForm
        action={command}
        label={t("sign")}
        variant={choice === "discard" ? "danger" : "primary"}
        onSubmit={decide}
        onCancel={onClose}
      >
        {edited ? (
          <>
            <Notice tone="warn">{edited.reason}</Notice>
            <WorkFields input={input} known={edited.lots} onChange={setInput} />
            <CheckboxField
              label={t("alsoDeviation")}
              checked={isAlsoDeviation}
              onChange={setAlsoDeviation}
            />
          </>
        ) : (
          <ul className="max-h-48 overflow-y-auto font-medium wrap-anywhere" tabIndex={0}>
            {items.map((item) => (
              <li key={item.id}>{titleOf(item)}</li>
            ))}
          </ul>
        )}
        {waiting.size > 0 &&
          (choice === "discard" ? (
            <CheckboxField
              label={t("discardWaiting", { count: waiting.size })}
              checked={discardsWaiting}
              onChange={setDiscardsWaiting}
            />
          ) : (
            <p>{t("waitingFollows", { count: waiting.size })}</p>
          ))}
        <TextAreaField
          label={t("decisionReason")}
          required
          maxLength={limits.textLength}
          value={reason}
          onChange={setReason}
        />
      </ServerForm>
    </Dialog>
  );
}
