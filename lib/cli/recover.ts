import { recoverFromConsole } from "@/lib/features/identity/passwords";
import { resetCodeMinutes } from "@/lib/features/identity/schemas";
import { subcommand, withPlant, type DataOptions } from "./data-options";

export const recoverCommand = subcommand(
  "recover",
  "unlock an administrator, and print a code with which they choose a new password",
  'lotline recover ana --reason "Forgot the password"',
)
  .argument("<login>", "the administrator's user ID")
  .requiredOption("--reason <text>", "why, for the audit trail")
  .action((login: string, options: DataOptions & { reason: string }) =>
    withPlant(options, async (plant) => {
      console.log(await recoverFromConsole(plant, login, options.reason));
      console.error(plant.wording().text("recovered", { login, minutes: resetCodeMinutes }));
    }),
  );
