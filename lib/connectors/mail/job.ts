import type { Queries } from "@/lib/db/database";
import type { Plant } from "@/lib/engine/plant";
import type { Job } from "@/lib/features/feature";
import { mailSettings, type MailSettings } from "@/lib/features/work-messages/mail-settings";
import { secondMs } from "@/lib/kernel/dates";
import { errorText, type MessageValues } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { storable } from "@/lib/kernel/names";
import { isRejection, sendMail } from "./smtp";
import claimMail from "./sql/claim-mail.sql";
import noteAttempt from "./sql/note-attempt.sql";

const mostAttempts = 30;
const firstWaitSeconds = 30;
const longestWaitSeconds = 3_600;
/** A server that is stopping waits for the round under way. */
const mailsPerRound = 20;

interface DueMail {
  id: string;
  recipient: string;
  facts: MessageValues;
  attempts: number;
}

export const mailJob: Job = { name: "mail", everyMs: 2 * secondMs, run: sendDueMail };

async function sendDueMail(plant: Plant): Promise<void> {
  const settings = mailSettings();
  if (!settings) return;
  for (let count = 0; count < mailsPerRound; count++) {
    const goesOn = await plant.database.transaction((queries) =>
      sendNext(queries, settings, plant.wording()),
    );
    if (!goesOn) return;
  }
}

/** False when nothing is due, or the mail server is not worth another try in this round. */
async function sendNext(
  queries: Queries,
  settings: MailSettings,
  wording: Wording,
): Promise<boolean> {
  const [mail] = await queries.rows<DueMail>(claimMail);
  if (!mail) return false;
  const { id, recipient, facts, attempts } = mail;

  let failure: unknown;
  try {
    if (!namesServer(settings.url)) throw new Error(wording.text("workMail.badUrl"));
    await sendMail(settings, { id, recipient, ...wordsOf(facts, wording) });
  } catch (error) {
    failure = error;
  }

  const givesUp = isRejection(failure) || attempts + 1 >= mostAttempts;
  await queries.rows(noteAttempt, {
    id,
    state: failure === undefined ? "sent" : givesUp ? "failed" : "waiting",
    error: failure === undefined ? null : storable(errorText(failure)),
    wait_seconds: Math.min(firstWaitSeconds * 2 ** attempts, longestWaitSeconds),
  });
  return failure === undefined || isRejection(failure);
}

function wordsOf(facts: MessageValues, wording: Wording): { subject: string; text: string } {
  const family = facts.alert ? "alertMail" : "workMail";
  const values = facts.alert
    ? { ...facts, text: wording.text(`alertKinds.${String(facts.alert)}`, facts) }
    : facts;
  return {
    subject: wording.text(`${family}.subject`, values),
    text: wording.text(`${family}.body`, values),
  };
}

/** Given no host, nodemailer would try this machine. */
function namesServer(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, hostname } = new URL(url);
  return ["smtp:", "smtps:"].includes(protocol) && hostname !== "";
}
