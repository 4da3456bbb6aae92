import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { children, textOf } from "./element";
import { readXml, rootOf } from "./read-xml";

const file = (content) => ({ name: "a.xml", bytes: Buffer.from(content) });

async function lots(content) {
  const records = [];
  for await (const record of readXml(file(content), ({ name }) => name === "Lot")) {
    records.push(record);
  }
  return records;
}

const declaring = (encoding) =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<Lots><Lot><ID>Crème €</ID></Lot></Lots>`;

describe("reading XML", () => {
  test("gives each record with its ancestors, whatever the prefix", async () => {
    const records = await lots(`
      <?xml version="1.0"?>
      <x:Lots xmlns:x="urn:a" site="S"><x:Note>left out</x:Note>
        <x:Lot id="1" x:id="2"><x:ID> A &amp; <![CDATA[<B>]]> </x:ID><x:Lot/></x:Lot>
        <Lot xmlns="urn:a"/>
      </x:Lots>`);
    expect(records.map(({ element }) => [element.namespace, element.line])).toEqual([
      ["urn:a", 4],
      ["urn:a", 5],
    ]);
    const [{ element, ancestors }] = records;
    expect(textOf(element, "ID")).toBe("A & <B>");
    expect(element.attributes).toEqual({ id: "1" });
    expect(children(element, "Lot")).toHaveLength(1);
    expect(ancestors).toMatchObject([{ name: "Lots", attributes: { site: "S" }, children: [] }]);
  });

  test.each([
    ["UTF-8", "UTF-8", true],
    ["UTF-16", "UTF-16LE", true],
    ["UTF-16", "UTF-16BE", false],
    ["UTF-8", "UTF-16LE", true],
    ["utf-16", "UTF-8", false],
    ["windows-1252", "windows-1252", false],
    ["ISO-8859-1", "UTF-8", false],
    ["ISO-8859-15", "ISO-8859-15", false],
  ])("declared as %s and saved as %s", async (declared, saved, addBOM) => {
    const bytes = iconv.encode(declaring(declared), saved, { addBOM });
    expect(rootOf(file(bytes)).name).toBe("Lots");
    expect(textOf((await lots(bytes))[0].element, "ID")).toBe("Crème €");
  });

  test("keeps letters whole across the pieces of a long file", async () => {
    const text = "é€𝄞".repeat(30_000);
    expect((await lots(`<Lot>${text}</Lot>`))[0].element.text).toBe(text);
  });

  test.each([
    ["malformed", "<Lots>\n<Lot>\n</Lots>", { line: 3 }],
    ["malformed", "<Lots>\n<Lot>", { line: 2 }],
    ["malformed", "", { line: 1 }],
    ["entity", '<!DOCTYPE Lot [<!ENTITY a "text">]>\n<Lot>&a;</Lot>', { line: 2 }],
    ["entity", '<!DOCTYPE Lot [<!ENTITY a SYSTEM "other.txt">]><Lot>&a;</Lot>', { line: 1 }],
    ["bad-encoding", iconv.encode(declaring("UTF-8"), "windows-1252"), { line: 2 }],
    ["unknown-encoding", declaring("runes"), { encoding: "runes" }],
    ["too-deep", "<a>".repeat(limits.xmlDepth + 1), {}],
    ["record-too-large", `<Lot>${"<a/>".repeat(limits.xmlRecordNodes)}</Lot>`, {}],
  ])("refuses with %s (%#)", async (code, content, values) => {
    await expect(lots(content)).rejects.toMatchObject({ code: `xml.${code}`, values });
  });

  test("passes over a DTD, and finds no root in other formats", async () => {
    expect(await lots('<!DOCTYPE Lot SYSTEM "missing.dtd"><Lot/>')).toHaveLength(1);
    expect(rootOf(file("lot,note\n1,<b>x</b>"))).toBeUndefined();
    expect(rootOf(file(""))).toBeUndefined();
  });

  test("damaged files are read or refused, and never crash", async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = Buffer.from(declaring("ISO-8859-2"));
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      rootOf(file(bytes));
      await lots(bytes).catch((error) => expect(error).toBeInstanceOf(Problem));
    });
    await fc.assert(property, { seed: 13, numRuns: 500 });
  });
});
