/** Buttons, which cannot be selected as text on the page either. A name that opens a record can. */
const actions = ".select-none, [popover]";
const blocks = "p, div, li";
const apart = "\u001f";

export function hasAction(cell: Element): boolean {
  return cell.querySelector(actions) !== null;
}

/** What a cell says, without its buttons. Parts that stand apart on screen get a dot between them. */
export function cellText(cell: Element): string {
  return partsOf(cell)
    .split(apart)
    .map((part) => part.trim())
    .filter(Boolean)
    .join(" · ");
}

function partsOf(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? "";
  if (node.matches(actions)) return "";
  if (node instanceof HTMLInputElement) return node.type === "checkbox" && node.checked ? "✓" : "";
  if (node instanceof HTMLSelectElement) return node.selectedOptions[0]?.text ?? "";
  if (node.matches("[role=img]")) return node.getAttribute("aria-label") ?? "";
  const isRow = node.matches(".flex, .inline-flex, .grid");
  const parts = [...node.childNodes].map((child) =>
    isRow && child instanceof Element ? apart + partsOf(child) + apart : partsOf(child),
  );
  return node.matches(`${blocks}, .block`) ? apart + parts.join("") + apart : parts.join("");
}
