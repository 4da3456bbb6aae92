import { Option, type Command } from "commander";
import { configureLog, logFormats, logLevels, type LogOptions } from "@/lib/kernel/log";

export function withLogOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--log-level <level>", "the least that is logged, on standard error")
        .choices(logLevels)
        .default("info")
        .env("LOTLINE_LOG_LEVEL"),
    )
    .addOption(
      new Option("--log-format <format>", "by default text on a terminal, and otherwise json")
        .choices(logFormats)
        .env("LOTLINE_LOG_FORMAT"),
    )
    .hook("preAction", () => configureLog(command.opts<LogOptions>()));
}
