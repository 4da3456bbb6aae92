import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne } from "@/lib/engine/steps";
import { defineRoute } from "@/lib/http/route";
import { languageSchema } from "@/lib/kernel/languages";
import type { Feature } from "../feature";
import { auditChange } from "../master-data/steps";
import readLanguage from "./sql/read-language.sql";
import setLanguageSql from "./sql/set-language.sql";

const setLanguage = defineCommand({
  type: "account.set-language",
  right: null,
  input: z.strictObject({ language: languageSchema.nullable() }),
  parameters: { language: "text" },
  bind: (input) => input,
  steps: [
    fetchOne("current", readLanguage, { record: "jsonb" }),
    execute(setLanguageSql),
    auditChange(readLanguage, "account", "command.actor_id"),
  ],
  changes: "change.entries",
});

const translationsRoute = defineRoute({
  method: "GET",
  path: "/api/login/translations",
  summary: "Gives the plant's own translations, which the login screen needs too",
  access: "open",
  handle: ({ plant }) => ({ translations: plant.translations }),
});

export const languages: Feature = { commands: [setLanguage], routes: [translationsRoute] };
