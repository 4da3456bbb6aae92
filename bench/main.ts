import { Argument, program } from "commander";
import { cases } from "./cases";
import type { Figure } from "./support/case";
import { describeMachine, figureTable, saveFigures } from "./support/report";

const names = cases.map(({ name }) => name);

await program
  .name("npm run bench --")
  .addArgument(new Argument("[cases...]", "what to run; all by default").choices(names))
  .option("--save", "after a full run, write the figures to docs/performance.md")
  .action(async (chosen: string[], { save }: { save?: boolean }) => {
    if (save && chosen.length > 0) program.error("--save needs a full run: name no case.");
    const figures: Figure[] = [];
    for (const { name, run } of cases) {
      if (chosen.length > 0 && !chosen.includes(name)) continue;
      console.error(`Running ${name}…`);
      const measured = await run();
      figures.push(...measured);
      if (chosen.length !== 1) console.error(await figureTable(measured));
    }
    const report = `${describeMachine()}\n\n${await figureTable(figures)}`;
    console.log(report);
    if (save) await saveFigures(report);
  })
  .parseAsync()
  .catch((error: unknown) => {
    // Not thrown on, so that a case's other server can finish stopping.
    console.error(error);
    process.exitCode = 1;
  });
