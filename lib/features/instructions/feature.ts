import type { Feature } from "../feature";
import { addPicture, assignInstructions, defineInstruction } from "./define";
import { runExtensions } from "./extensions";
import tables from "./migrations/instructions-1.sql";
import { abortInstruction, confirmItem, correctItem, setRunLimits } from "./perform";
import { pictureRoute, uploadPictureRoute } from "./pictures";
import { assignmentTable, copyTable, instructionTable, pictureTable } from "./replica";
import evaluate from "./routines/evaluate.sql";
import views from "./routines/instruction-views.sql";
import judgeEntry from "./routines/judge-entry.sql";
import { breachPoint, entryPoint, itemPoint } from "./signing";
import breachToSign from "./sql/breach-to-sign.sql";
import enteredInstruction from "./sql/entered-instruction.sql";
import itemScenario from "./sql/item-scenario.sql";
import assignmentFeed from "./sql/assignment-feed.sql";
import copyFeed from "./sql/copy-feed.sql";
import instructionFeed from "./sql/instruction-feed.sql";
import pictureFeed from "./sql/picture-feed.sql";

export const instructions: Feature = {
  migrations: [tables],
  routines: [views, evaluate, judgeEntry],
  rights: { "instructions.set-limits": ["supervisor", "quality"] },
  commands: [
    defineInstruction,
    assignInstructions,
    addPicture,
    confirmItem,
    correctItem,
    abortInstruction,
    setRunLimits,
  ],
  extensions: runExtensions,
  guardPoints: [
    { ...entryPoint, records: enteredInstruction, recordKind: "instruction" },
    { ...itemPoint, records: itemScenario },
    { ...breachPoint, records: breachToSign, recordKind: "instruction" },
  ],
  routes: [uploadPictureRoute, pictureRoute],
  feeds: [
    { table: instructionTable.name, statement: instructionFeed },
    { table: assignmentTable.name, statement: assignmentFeed },
    { table: copyTable.name, statement: copyFeed },
    { table: pictureTable.name, statement: pictureFeed },
  ],
};
