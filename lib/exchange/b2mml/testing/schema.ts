import { readdirSync, readFileSync } from "node:fs";
import { validateXML } from "xmllint-wasm";
import { referenceFile } from "@/lib/testing/reference-data";

/** What xmllint finds wrong with the documents, by the V0700 schema of this name. */
export async function schemaErrors(schema, ...documents) {
  const folder = referenceFile("b2mml", "xsd", "V0700");
  const files = readdirSync(folder).map((fileName) => ({
    fileName,
    contents: readFileSync(`${folder}/${fileName}`),
  }));
  const isMain = ({ fileName }) => fileName === `B2MML-${schema}.xsd`;
  const { valid, errors, rawOutput } = await validateXML({
    xml: documents.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    schema: files.filter(isMain),
    preload: files.filter((file) => !isMain(file)),
    maxMemoryPages: 4_096,
  });
  return valid ? [] : [rawOutput, ...errors.map(({ message }) => message)];
}
