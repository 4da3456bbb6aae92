import { Option } from "commander";
import { issueToken } from "@/lib/features/identity/accounts";
import { builtInRoles, consoleActor } from "@/lib/kernel/actor";
import { subcommand, withPlant, type DataOptions } from "./data-options";

export const tokenCommand = subcommand(
  "token",
  "print a new API token",
  "lotline token erp --role supervisor",
)
  .argument("<name>", "what to call it in the audit trail")
  .addOption(new Option("--role <role>", "its role").choices(builtInRoles).makeOptionMandatory())
  .action((name: string, options: DataOptions & { role: string }) =>
    withPlant(options, async (plant) => {
      console.log(await issueToken(plant, consoleActor, { name, roles: [options.role] }));
    }),
  );
