export interface MailSettings {
  url: string;
  from: string;
}

/** There is no default server: until both are set, mail waits in its table. */
export function mailSettings(): MailSettings | undefined {
  const { LOTLINE_SMTP_URL: url, LOTLINE_MAIL_FROM: from } = process.env;
  return url && from ? { url, from } : undefined;
}
