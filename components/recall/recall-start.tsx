import { GitCompareArrows } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useApi } from "../data/use-api";
import { useChoices } from "../data/use-choices";
import { SearchBox } from "../trace/search-box";
import { Button, LinkButton } from "../ui/button";
import { Form, SelectField, TextField } from "../ui/field";
import { Card, Page, Section } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { recallHref } from "./address";
import { PastRecalls } from "./past-recalls";

const starts = ["lots", "supplier", "equipment"] as const;
type Start = (typeof starts)[number];

export function RecallStart(): ReactNode {
  const t = useTranslations("recall");
  const router = useRouter();
  const [start, setStart] = useState<Start>("lots");
  const commonCause = (
    <LinkButton href="/recall/common-cause" icon={GitCompareArrows}>
      {t("cause.title")}
    </LinkButton>
  );
  return (
    <Page title={t("title")} subtitle={t("subtitle")} actions={commonCause}>
      <Card className="flex flex-col gap-4 p-4">
        <Segmented<Start>
          label={t("start.label")}
          value={start}
          choices={starts.map((value) => ({ value, label: t(`start.${value}`) }))}
          onChange={setStart}
        />
        {start === "lots" ? (
          <SearchBox
            onSearch={({ lot, by, material }) => router.push(recallHref({ lot, by, material }))}
          />
        ) : (
          <ScopeForm key={start} start={start} />
        )}
      </Card>
      <Section title={t("past.title")}>
        <PastRecalls />
      </Section>
    </Page>
  );
}

function ScopeForm({ start }: { start: "supplier" | "equipment" }): ReactNode {
  const t = useTranslations("recall.start");
  const router = useRouter();
  const [draft, setDraft] = useState({ name: "", material: "", from: "", to: "" });
  const bound = (field: keyof typeof draft) => ({
    value: draft[field],
    onChange: (value: string) => setDraft({ ...draft, [field]: value }),
  });
  const isSupplier = start === "supplier";
  const suppliers = useApi<{ suppliers: string[] }>(isSupplier ? "/api/suppliers" : null);
  const equipment = useChoices("equipment");
  const materials = useChoices("materials");

  function find(): void {
    const instant = (local: string): string => local && new Date(local).toISOString();
    const { name, material, from, to } = draft;
    router.push(recallHref({ [start]: name, material, from: instant(from), to: instant(to) }));
  }

  return (
    <Form onSubmit={find}>
      <div className="grid gap-4 sm:grid-cols-2">
        {isSupplier ? (
          <>
            <TextField label={t("supplier")} required list="suppliers" {...bound("name")} />
            <datalist id="suppliers">
              {suppliers.data?.body.suppliers.map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
            <SelectField
              label={t("material")}
              none={t("anyMaterial")}
              choices={materials}
              {...bound("material")}
            />
          </>
        ) : (
          <SelectField
            label={t("equipment")}
            hint={t("equipmentHint")}
            required
            none=""
            choices={equipment}
            className="sm:col-span-2"
            {...bound("name")}
          />
        )}
        <TextField
          label={t("from", { start })}
          type="datetime-local"
          required={!isSupplier}
          {...bound("from")}
        />
        <TextField
          label={t("to")}
          hint={t("toHint")}
          type="datetime-local"
          min={draft.from}
          {...bound("to")}
        />
      </div>
      <Button type="submit" variant="primary" className="self-start">
        {t("find")}
      </Button>
    </Form>
  );
}
