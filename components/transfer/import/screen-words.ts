import { useTranslations } from "use-intl";

const flags = /--(?:decimal (point|comma)|date-order ([dmy]{3})|encoding)/g;

/** The server's remarks name options as the command line does. Here each has a control. */
export function useScreenWords(): (message: string) => string {
  const t = useTranslations("transfer.reading");
  return (message) =>
    message.replace(flags, (_, mark?: string, order?: string) => {
      const key = mark ? `decimals.${mark}` : order ? `dateOrders.${order}` : "encoding";
      return t("control", { label: t(key) });
    });
}

/** Notes on what the form itself shows. */
export const notesInForm = ["unused", "other-sheets"].map((name) => `import.notes.${name}`);
