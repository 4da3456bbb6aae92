import { subcommand } from "./data-options";

export const importCommand = subcommand("import", "", "");
