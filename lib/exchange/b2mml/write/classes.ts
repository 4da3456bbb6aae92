import type { Queries } from "@/lib/db/database";
import exportClasses from "../sql/export-classes.sql";
import { branch, leaf, written } from "./xml";

interface Row {
  code: string;
  name: string;
  parent: string | null;
}

export async function writeClasses(
  queries: Queries,
  kind: "Equipment" | "Material",
): Promise<string> {
  const rows = await queries.rows<Row>(exportClasses, { kind: kind.toLowerCase() });
  const classes = rows.map(({ code, name, parent }) =>
    branch(
      `${kind}Class`,
      leaf("ID", code),
      leaf("Description", name),
      leaf(`${kind}ClassBaseID`, parent),
    ),
  );
  return written(1, classes);
}
