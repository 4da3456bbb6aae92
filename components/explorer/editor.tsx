import clsx from "clsx";
import { Play } from "lucide-react";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { examples, type Example } from "@/lib/exchange/graphql/examples";
import type { GraphqlRequest } from "@/lib/exchange/graphql/schemas";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { Button } from "../ui/button";
import { Field, Form, SelectField } from "../ui/field";

interface Draft {
  query: string;
  variables: string;
}

function draftOf({ query, variables }: Example): Draft {
  return { query, variables: variables ? JSON.stringify(variables) : "" };
}

function readVariables(text: string): GraphqlRequest["variables"] {
  try {
    const value: unknown = JSON.parse(text.trim() || "{}");
    return value instanceof Object && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}

export function Editor({
  busy,
  onRun,
}: {
  busy: boolean;
  onRun(request: GraphqlRequest): unknown;
}): ReactNode {
  const t = useTranslations("explorer");
  const isOnline = useIsOnline();
  // Not kept on the device, since a mutation can hold a password.
  const [draft, setDraft] = useState(draftOf(examples[0]));
  const [wasTried, setWasTried] = useState(false);
  const { query } = draft;
  const variables = readVariables(draft.variables);
  const edit = (change: Partial<Draft>): void => setDraft((old) => ({ ...old, ...change }));

  function run(): void {
    setWasTried(!variables);
    if (variables && isOnline && !busy) onRun({ query, variables });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  }

  return (
    <Form onSubmit={run} className="min-w-0">
      {!isOnline && <NeedsServer />}
      <div className="flex items-end gap-2">
        <SelectField
          label={t("example")}
          className="flex-1"
          none={t("ownQuery")}
          choices={examples.map(({ name }) => ({ value: name, label: t(`examples.${name}`) }))}
          value={examples.find((example) => example.query === query)?.name ?? ""}
          onChange={(chosen) => {
            edit(draftOf(examples.find(({ name }) => name === chosen) ?? { name: "", query: "" }));
          }}
        />
        <Button type="submit" variant="primary" icon={Play} busy={busy} disabled={!isOnline}>
          {t("run")}
        </Button>
      </div>
      <CodeField
        label={t("query")}
        hint={t("queryHint")}
        rows={15}
        value={query}
        onChange={(text) => edit({ query: text })}
        onKeyDown={onKeyDown}
      />
      <CodeField
        label={t("variables")}
        error={wasTried && !variables ? t("badVariables") : undefined}
        rows={2}
        value={draft.variables}
        onChange={(text) => edit({ variables: text })}
        onKeyDown={onKeyDown}
      />
    </Form>
  );
}

function CodeField({
  label,
  hint,
  error,
  onChange,
  ...props
}: {
  label: string;
  hint?: string;
  error?: string;
  rows: number;
  value: string;
  onChange(text: string): void;
  onKeyDown(event: KeyboardEvent): void;
}): ReactNode {
  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <textarea
          {...control}
          {...props}
          className={clsx(control.className, "py-3 font-mono text-sm")}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
