import type { Source } from "../../format";
import type { XmlElement } from "../../xml/element";
import { readXml } from "../../xml/read-xml";
import { lotLists, ownNamespace, type Fields } from "./fields";

/** EPCIS 1.2 wraps in these whatever 1.0 did not have. */
const wrappers = new Set(["extension", "baseExtension"]);
const prefixes = new Map([
  ["urn:epcglobal:cbv:mda", "cbvmda"],
  [ownNamespace, "lotline"],
]);

const isList = (name: string): boolean => lotLists.test(name) || name === "lotline:units";

export async function* xmlEvents(source: Source): AsyncGenerator<Fields> {
  for await (const { element } of readXml(source, isEvent)) {
    yield { ...fieldsOf(element), type: nameOf(element) };
  }
}

function isEvent({ name }: XmlElement, ancestors: readonly XmlElement[]): boolean {
  if (ancestors.length === 0) return name.endsWith("Event");
  const holder = ancestors.findLast((each) => !wrappers.has(each.name));
  return !wrappers.has(name) && holder?.name === "EventList";
}

/** A user's element keeps its namespace, so that it is never taken for a standard one. */
function nameOf({ name, namespace }: XmlElement): string {
  if (namespace === "" || namespace.startsWith("urn:epcglobal:epcis")) return name;
  return `${prefixes.get(namespace) ?? namespace}:${name}`;
}

function unwrapped({ children }: XmlElement): XmlElement[] {
  return children.flatMap((each) => (wrappers.has(nameOf(each)) ? unwrapped(each) : each));
}

function fieldsOf(element: XmlElement): Fields {
  const groups = new Map<string, unknown[]>();
  for (const each of unwrapped(element)) {
    const name = nameOf(each);
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    if (!isList(name)) group.push(valueOf(each));
    else for (const item of unwrapped(each)) group.push(valueOf(item));
  }
  return Object.fromEntries(
    [...groups].map(([name, group]) => [name, isList(name) || group.length > 1 ? group : group[0]]),
  );
}

function valueOf(element: XmlElement): unknown {
  const { attributes, text, children } = element;
  if (children.length > 0) return fieldsOf(element);
  // Sensor readings and the kinds of source and transaction lie in attributes.
  const hasFacts = /^(sensor|source$|destination$|bizTransaction$)/.test(element.name);
  return hasFacts ? { ...attributes, text } : text;
}
