import { Copy, Pencil, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RevisedKind } from "@/lib/features/revisions/schemas";
import { NeedsServer } from "../../data/query-view";
import { useIsOnline } from "../../data/tablet";
import { useCommand } from "../../data/use-action";
import { Button, LinkButton } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { TextField } from "../../ui/field";
import { href } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/page";
import { CommandDialog, FieldGrid } from "../../workflows/command-dialog";
import { differences } from "../outline";
import { DifferenceTable, OutlineView } from "../outline-view";
import { useCode } from "../use-code";
import type { Revised } from "./revised";
import { useSubject } from "./subjects";

export function RevisionDialog({
  kind,
  record,
  current,
  onClose,
}: {
  kind: RevisedKind;
  record: Revised;
  current: Revised;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("plant.revisions");
  const isOnline = useIsOnline();
  const command = useCommand();
  const { outline, definition } = useSubject(kind);
  const [isCopying, setIsCopying] = useState(false);
  const { code, version } = record;
  const copy = { ...definition(record), copiedFrom: { code, version } };
  const isOld = version !== current.version;

  async function makeCurrent(): Promise<void> {
    if (await command.run(`${kind}.define`, { ...copy, version: current.version })) onClose();
  }

  if (isCopying) return <CopyDialog {...{ kind, record, copy, onClose }} />;
  return (
    <Dialog
      title={t("origin", { code: record.name ?? code, version })}
      description={isOld ? t("oldNote") : undefined}
      wide
      focusesFirstField={false}
      onClose={onClose}
    >
      <OutlineView outline={outline(record)} />
      {isOld && (
        <Section title={t("compared")}>
          <DifferenceTable
            rows={differences(outline(record), outline(current))}
            before={t("version", { version })}
            after={t("current")}
          />
        </Section>
      )}
      {!isOnline && <NeedsServer />}
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <div className="flex flex-wrap justify-end gap-2">
        <Button icon={Copy} onClick={() => setIsCopying(true)}>
          {t("copy")}
        </Button>
        {isOld && kind === "operation" && (
          <LinkButton icon={Pencil} href={href("/plant/operations", { code, from: `${version}` })}>
            {t("editFrom")}
          </LinkButton>
        )}
        {isOld && (
          <Button
            variant="primary"
            icon={Undo2}
            busy={command.busy}
            disabled={!isOnline}
            onClick={() => void makeCurrent()}
          >
            {t("makeCurrent")}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function CopyDialog({
  kind,
  record,
  copy,
  onClose,
}: {
  kind: RevisedKind;
  record: Revised;
  copy: object;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("plant");
  const [name, setName] = useState(record.name === undefined ? undefined : "");
  const code = useCode(undefined, name ?? "");
  return (
    <CommandDialog
      title={t("revisions.copy")}
      description={t("revisions.copyNote", { code: record.code, version: record.version })}
      type={`${kind}.define`}
      input={{ ...copy, code: code.value, name, version: 0 }}
      onClose={onClose}
    >
      <FieldGrid>
        {name !== undefined && (
          <TextField label={t("fields.name")} value={name} onChange={setName} required />
        )}
        <TextField label={t("fields.code")} hint={t("codeHint")} {...code} />
      </FieldGrid>
    </CommandDialog>
  );
}
