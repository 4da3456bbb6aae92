import { PenLine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SigningSetUp } from "@/lib/features/signatures/scenario";
import { QueryView } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useMay } from "../data/session";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { SelectField } from "../ui/field";
import { newRules, RulesFields } from "./rules-fields";

/** Asks for signatures on a run, by a scenario or by a list of signers for this once. */
export function AskButton({ run }: { run: string }): ReactNode {
  const t = useTranslations("scenarios.ask");
  const [isOpen, setIsOpen] = useState(false);
  const query = useApi<SigningSetUp>(isOpen ? "/api/scenarios" : null);
  const close = (): void => setIsOpen(false);
  if (!useMay("signatures.sign")) return null;
  return (
    <>
      <Button icon={PenLine} onClick={() => setIsOpen(true)}>
        {t("title")}
      </Button>
      {isOpen && (
        <Dialog wide title={t("title")} description={t("note")} onClose={close}>
          <QueryView query={query}>
            {(setUp) => <AskForm run={run} setUp={setUp} onAsked={close} />}
          </QueryView>
        </Dialog>
      )}
    </>
  );
}

function AskForm({
  run,
  setUp,
  onAsked,
}: {
  run: string;
  setUp: SigningSetUp;
  onAsked(): void;
}): ReactNode {
  const t = useTranslations("scenarios");
  const command = useCommand();
  const [scenario, setScenario] = useState("");
  const [oneOff, setOneOff] = useState(newRules(t("rules.usualMeaning")));

  async function ask(): Promise<void> {
    const signers = scenario ? { scenarios: [scenario] } : { oneOff };
    if (await command.run("signature.request", { run, ...signers })) onAsked();
  }

  return (
    <ServerForm action={command} label={t("ask.send")} onSubmit={ask}>
      <SelectField
        label={t("guards.scenario")}
        none={t("ask.oneOff")}
        choices={setUp.scenarios.map(({ code, name }) => ({ value: code, label: name }))}
        value={scenario}
        onChange={setScenario}
      />
      {!scenario && <RulesFields rules={oneOff} setUp={setUp} onChange={setOneOff} />}
    </ServerForm>
  );
}
