import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { usePair } from "./use-pair";

/** A handheld scanner types the QR code's whole address, which ends in the code. */
const codeIn = (typed: string): string => typed.slice(typed.lastIndexOf("#") + 1);

export function CodeForm({ given = "" }: { given?: string }): ReactNode {
  const t = useTranslations("pairing");
  const [code, setCode] = useState(given);
  const pairing = usePair("pair");
  return (
    <Form onSubmit={() => pairing.run(() => ({ code: codeIn(code) }))}>
      <TextField
        label={t("code")}
        hint={t("codeHint")}
        required
        autoCapitalize="characters"
        spellCheck={false}
        value={code}
        onChange={setCode}
      />
      {pairing.error && <Notice tone="bad">{pairing.error}</Notice>}
      <Button type="submit" variant="primary" size="large" busy={pairing.busy}>
        {t("pair")}
      </Button>
    </Form>
  );
}
