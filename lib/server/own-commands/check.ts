import { createTranslator } from "use-intl/core";
import type { Database } from "@/lib/db/database";
import { compileCommand } from "@/lib/engine/compiler/compile-command";
import { commandKey } from "@/lib/engine/define";
import type { Feature } from "@/lib/features/feature";
import { outcomeMessages } from "@/lib/features/messages";
import { errorCode, errorText } from "@/lib/kernel/errors";
import { mergeMessages, type Messages } from "@/lib/kernel/messages";
import { brokenModule, type OwnModule } from "./module";

/** Finds what would otherwise fail later, with no word of which file is at fault. */
export function checkModules(modules: readonly OwnModule[], builtIn: readonly Feature[]): void {
  const builtInTypes = new Set(
    builtIn.flatMap(({ commands = [] }) => commands.map(({ type }) => type)),
  );
  const builtInRights = new Set(builtIn.flatMap(({ rights = {} }) => Object.keys(rights)));
  const fileOf = new Map<string, string>();
  let messages = outcomeMessages;

  for (const own of modules) {
    try {
      for (const command of own.commands) {
        if (builtInTypes.has(command.type)) throw new Error(`${command.type} is built in`);
        const earlier = fileOf.get(commandKey(command));
        if (earlier) throw new Error(`${command.type} is already defined in ${earlier}`);
        fileOf.set(commandKey(command), own.file);
        compileCommand(command);
      }
      const taken = Object.keys(own.rights).find((right) => builtInRights.has(right));
      if (taken) throw new Error(`the right ${taken} is built in, so it cannot be granted here`);
      messages = mergeMessages([messages, own.messages]);
      checkMessages(own.messages, []);
    } catch (error) {
      throw brokenModule(own.file, error);
    }
  }
}

function checkMessages(messages: Messages, above: string[]): void {
  for (const [name, message] of Object.entries(messages)) {
    const key = [...above, name];
    if (typeof message !== "string") checkMessages(message, key);
    else if (isMalformed(message)) throw new Error(`the message ${key.join(".")} is not valid ICU`);
  }
}

function isMalformed(message: string): boolean {
  let isInvalid = false;
  const translator = createTranslator<Record<string, string>>({
    locale: "en",
    messages: { message },
    onError: ({ code }) => (isInvalid = code === "INVALID_MESSAGE"),
  });
  translator("message", {});
  return isInvalid;
}

/** After the engine failed to start: throws for the module whose SQL PostgreSQL rejects, if any. */
export async function blameModule(
  database: Database,
  modules: readonly OwnModule[],
): Promise<void> {
  for (const { file, commands } of modules) {
    for (const command of commands) {
      try {
        await database.transaction(async (queries) => {
          await queries.raw(`create function pg_temp.own_command${compileCommand(command)}`);
          await queries.raw("drop function pg_temp.own_command");
        });
      } catch (error) {
        if (!/^(0A|22|42)/.test(errorCode(error) ?? "")) return;
        throw brokenModule(file, `in the SQL of ${command.type}: ${errorText(error)}`);
      }
    }
  }
}
