import type { MailSettings } from "@/lib/features/work-messages/mail-settings";
import { secondMs } from "@/lib/kernel/dates";

/** Nodemailer's own are minutes long, and a transaction is open meanwhile. */
const timeouts = {
  connectionTimeout: 10 * secondMs,
  greetingTimeout: 15 * secondMs,
  socketTimeout: 60 * secondMs,
};

export async function sendMail(
  { url, from }: MailSettings,
  mail: { id: string; recipient: string; subject: string; text: string },
): Promise<void> {
  const { createTransport } = await import("nodemailer");
  const transport = createTransport({ url, ...timeouts });
  try {
    await transport.sendMail({
      from,
      to: { name: "", address: mail.recipient },
      subject: mail.subject,
      text: mail.text,
      // The same on every attempt, so a mailbox can drop the copy that follows a lost reply.
      messageId: `<${mail.id}@lotline.invalid>`,
    });
  } finally {
    transport.close();
  }
}

/** The server has refused this recipient or this text for good. */
export function isRejection(error: unknown): boolean {
  const { command, responseCode = 0 } = (error ?? {}) as {
    command?: string;
    responseCode?: number;
  };
  return responseCode >= 500 && (command === "RCPT TO" || command === "DATA");
}
