import { subcommand } from "./data-options";

export const explainCommand = subcommand("explain", "", "");
