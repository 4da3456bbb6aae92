import { subcommand } from "./data-options";

export const replayCommand = subcommand("replay", "", "");
