import { Option } from "commander";
import { historyOf } from "@/lib/features/audit/history";
import { runCheck } from "@/lib/features/audit/verify/reports";
import { consoleActor } from "@/lib/kernel/actor";
import { features } from "@/lib/server/features";
import { subcommand, warnIfEmpty, withPlant, type DataOptions } from "./data-options";

export const verifyCommand = subcommand(
  "verify",
  "check the audit chain, signatures, balances and references",
  "lotline verify --data /srv/lotline",
)
  .addOption(
    new Option("--format <format>", "how to print").choices(["text", "json"]).default("text"),
  )
  .action((options: DataOptions & { format: "text" | "json" }) =>
    withPlant(options, async (plant) => {
      await warnIfEmpty(plant);
      const report = await runCheck(plant, historyOf(features), consoleActor.name);
      const { faults, faultCount, remarks, sealed } = report;
      if (faultCount > 0) process.exitCode = 1;
      if (options.format === "json") return console.log(JSON.stringify(report, null, 2));

      const wording = plant.wording();
      const lines = [
        wording.text("trail.verdict", { faults: faultCount, sealed }),
        ...faults.map(({ message }) => message),
        ...(faultCount > faults.length
          ? [wording.text("outcome.more", { count: faultCount - faults.length })]
          : []),
        ...remarks.map(({ message }) => message),
      ];
      // Tampered text is unchecked, so it must not steer the terminal.
      for (const line of lines) console.log(line.replace(/\p{Cc}/gu, " "));
    }),
  );
