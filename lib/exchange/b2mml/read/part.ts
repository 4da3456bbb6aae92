import type { Place } from "../../definitions/plan";
import type { XmlElement } from "../../xml/element";

/** Where the standard itself puts what a vendor adds. */
const extensionPoints = ["Any", "UserArea"];

/** An element that knows whether it was read, so that all the rest can be reported. */
export class Part {
  readonly name: string;
  readonly text: string;
  readonly otherValue: string | undefined;
  readonly at: Place;
  readonly isExtension: boolean;
  readonly parts: Part[];
  isRead = false;

  constructor(element: XmlElement, file: string, namespace: string) {
    this.name = element.name;
    this.text = element.text;
    this.otherValue = element.attributes.OtherValue;
    this.at = { file, row: element.line };
    this.isExtension = element.namespace !== namespace || extensionPoints.includes(element.name);
    this.parts = this.isExtension
      ? []
      : element.children.map((child) => new Part(child, file, namespace));
  }

  /** Looks without marking them as read. */
  peek(...names: string[]): Part[] {
    return this.parts.filter((part) => !part.isExtension && names.includes(part.name));
  }

  all(...names: string[]): Part[] {
    const found = this.peek(...names);
    for (const part of found) part.isRead = true;
    return found;
  }

  /** The first that is not empty. Any further ones stay unread. */
  one(...names: string[]): Part | undefined {
    const part = this.peek(...names).find((each) => !each.isEmpty);
    if (part) part.isRead = true;
    return part;
  }

  textOf(...names: string[]): string | undefined {
    return this.one(...names)?.text || undefined;
  }

  texts(...names: string[]): string[] {
    return this.all(...names).flatMap(({ text }) => text || []);
  }

  get isEmpty(): boolean {
    return !this.isExtension && this.text === "" && this.parts.every((part) => part.isEmpty);
  }

  /** The outermost parts with content that nothing has read, each with its parent. */
  *unread(): Generator<[parent: Part, part: Part]> {
    for (const part of this.parts) {
      if (part.isRead) yield* part.unread();
      else if (!part.isEmpty) yield [this, part];
    }
  }
}
