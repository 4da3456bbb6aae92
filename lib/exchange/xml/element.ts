export interface XmlElement {
  /** Without its prefix. */
  name: string;
  /** Empty where there is none. */
  namespace: string;
  /** By name without prefix. Where two share one, the attribute in no namespace wins. */
  attributes: Readonly<Record<string, string | undefined>>;
  children: XmlElement[];
  /** The element's own text and CDATA, trimmed. */
  text: string;
  line: number;
}

type Parent = XmlElement | undefined;

/** The first element down a path of names. */
export function child(parent: Parent, ...path: string[]): Parent {
  return path.reduce((at, name) => at?.children.find((each) => each.name === name), parent);
}

export function children(parent: Parent, name: string): XmlElement[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

/** An empty element counts as a missing one. */
export function textOf(parent: Parent, ...path: string[]): string | undefined {
  return child(parent, ...path)?.text || undefined;
}
