import type { Feature } from "../feature";
import { cancelJob, retryJob } from "./job-commands";
import tables from "./migrations/labels-1.sql";
import { logLabels, printLabels, reprintLabels } from "./print-commands";
import { ownTypeTable, prefixTable, printerTable, templateTable } from "./replica";
import { jobRoute, jobsRoute, pdfRoute, setupRoute } from "./routes";
import routines from "./routines/labels.sql";
import { definePrinter, defineTemplate, defineType, setPrefix } from "./setup-commands";
import prefixFeed from "./sql/prefix-feed.sql";
import printerFeed from "./sql/printer-feed.sql";
import templateFeed from "./sql/template-feed.sql";
import typeFeed from "./sql/type-feed.sql";

export const labels: Feature = {
  migrations: [tables],
  routines: [routines],
  rights: { "labels.print": ["operator", "supervisor"] },
  commands: [
    defineType,
    defineTemplate,
    definePrinter,
    setPrefix,
    printLabels,
    reprintLabels,
    logLabels,
    retryJob,
    cancelJob,
  ],
  routes: [setupRoute, jobsRoute, jobRoute, pdfRoute],
  feeds: [
    { table: ownTypeTable.name, statement: typeFeed },
    { table: templateTable.name, statement: templateFeed },
    { table: printerTable.name, statement: printerFeed },
    { table: prefixTable.name, statement: prefixFeed },
  ],
};
