import type { Feature } from "../feature";
import { defineMessage, retryMail } from "./commands";
import { actingOnMessages } from "./extension";
import tables from "./migrations/work-messages-1.sql";
import { workMessageTable } from "./replica";
import { historyRoute, mailRoute, messagesRoute } from "./routes";
import messageViews from "./routines/message-views.sql";
import messageFeed from "./sql/message-feed.sql";

export const workMessages: Feature = {
  migrations: [tables],
  routines: [messageViews],
  rights: { "messages.manage": ["supervisor", "quality"] },
  commands: [defineMessage, retryMail],
  extensions: [actingOnMessages],
  routes: [messagesRoute, historyRoute, mailRoute],
  feeds: [{ table: workMessageTable.name, statement: messageFeed }],
};
