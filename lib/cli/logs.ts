import { subcommand } from "./data-options";

export const logsCommand = subcommand("logs", "", "");
