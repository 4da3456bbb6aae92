import type { Feature } from "../feature";
import { cancelJob, retryJob } from "./job-commands";
import tables from "./migrations/labels-1.sql";
import { logLabels, printLabels, reprintLabels } from "./print-commands";
import { prefixTable, printerTable, templateTable } from "./replica";
import { jobRoute, jobsRoute, pdfRoute, setupRoute } from "./routes";
import routines from "./routines/labels.sql";
import { definePrinter, defineTemplate, setPrefix } from "./setup-commands";
import prefixFeed from "./sql/prefix-feed.sql";
import printerFeed from "./sql/printer-feed.sql";
import templateFeed from "./sql/template-feed.sql";

export const labels: Feature = {
  migrations: [tables],
  routines: [routines],
  rights: { "labels.print": ["operator", "supervisor"] },
  commands: [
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
    { table: templateTable.name, statement: templateFeed },
    { table: printerTable.name, statement: printerFeed },
    { table: prefixTable.name, statement: prefixFeed },
  ],
};
