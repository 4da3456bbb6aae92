import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { propertyTable } from "@/lib/features/properties/replica";
import type { PropertyValues, RecordKind, RecordValue } from "@/lib/features/properties/schemas";
import { QueryView } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useMay } from "../data/session";
import { useView } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { href } from "../ui/link";
import { Card, Facts, Section } from "../ui/page";
import { propertyLabel, useValueText, ValueFields } from "./value-field";

interface Owner {
  kind: RecordKind;
  /** Its id, code or path. */
  record: string;
}

/** A saved record's properties. Nothing shows where the plant has defined none for it. */
export function RecordProperties({ kind, record }: Owner): ReactNode {
  const t = useTranslations("properties");
  const valueText = useValueText();
  const maySet = useMay("properties.set");
  const [isEditing, setIsEditing] = useState(false);
  const hasAny = useView(
    async (view) => (await view.all(propertyTable)).some((each) => each.kind === kind),
    [kind],
  );
  const query = useApi<{ properties: RecordValue[] }>(
    hasAny ? href("/api/properties", { kind, record }) : null,
  );
  if (!hasAny || query.data?.body.properties.length === 0) return null;

  return (
    <Section title={t("title")}>
      <QueryView query={query}>
        {({ properties }) => (
          <Card className="flex items-center gap-3 p-3">
            <div className="min-w-0 flex-1">
              <Facts
                facts={properties.map((each) => [propertyLabel(each), valueText(each, each.value)])}
              />
            </div>
            {maySet && (
              <Button icon={Pencil} aria-label={t("edit")} onClick={() => setIsEditing(true)} />
            )}
            {isEditing && (
              <ValuesDialog
                owner={{ kind, record }}
                properties={properties.filter(({ retired }) => !retired)}
                onClose={() => setIsEditing(false)}
              />
            )}
          </Card>
        )}
      </QueryView>
    </Section>
  );
}

function ValuesDialog({
  owner,
  properties,
  onClose,
}: {
  owner: Owner;
  properties: RecordValue[];
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const command = useCommand();
  const [edits, setEdits] = useState<PropertyValues>({});
  const [reason, setReason] = useState("");
  const saved = Object.fromEntries(properties.map(({ name, value }) => [name, value]));
  const isCorrection =
    ["lot", "run"].includes(owner.kind) && Object.keys(edits).some((name) => saved[name] !== null);
  const input = { ...owner, values: edits, reason: reason || undefined };

  return (
    <Dialog title={t("properties.edit")} onClose={onClose}>
      <ServerForm
        action={command}
        label={t("ui.save")}
        onSubmit={async () => (await command.run("property.set", input)) && onClose()}
      >
        <ValueFields
          properties={properties}
          values={{ ...saved, ...edits }}
          // Only what changed is sent, so that someone else's edit of another value stands.
          onChange={(next) =>
            setEdits(
              Object.fromEntries(
                Object.entries(next).filter(([name, value]) => value !== saved[name]),
              ),
            )
          }
        />
        {isCorrection && (
          <TextField label={t("properties.reason")} required value={reason} onChange={setReason} />
        )}
      </ServerForm>
    </Dialog>
  );
}
