import { subcommand } from "./data-options";

export const traceCommand = subcommand("trace", "", "");
