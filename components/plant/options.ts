import type { ClassKind } from "@/lib/features/classes/schemas";
import type { Choice } from "../ui/field";
import type { Catalog } from "./catalog";

export interface Option extends Choice {
  /** It is not offered, but still has a name where a record already holds it. */
  isHidden?: boolean;
}

export function offered(options: readonly Option[], ...kept: (string | null)[]): Option[] {
  return options.filter(({ isHidden, value }) => !isHidden || kept.includes(value));
}

export function pathLabel(path: string): string {
  return path.replaceAll("/", " › ");
}

/** What a class of this kind can hold: material codes, equipment ids or account ids. */
export function memberOptions(catalog: Catalog, kind: ClassKind): Option[] {
  if (kind === "material") {
    return catalog.materials.map(({ code, name, unit, disabled }) => ({
      value: code,
      label: name === code ? name : `${name} (${code})`,
      isHidden: disabled || unit === null,
    }));
  }
  if (kind === "equipment") {
    return catalog.equipment.map(({ id, path, disabled }) => ({
      value: id,
      label: pathLabel(path),
      isHidden: disabled,
    }));
  }
  return catalog.people.map(({ id, name, active }) => ({
    value: id,
    label: name,
    isHidden: !active,
  }));
}

export function classOptions({ classes }: Catalog, kind: ClassKind): Option[] {
  return classes
    .filter((each) => each.kind === kind)
    .map(({ code, name, disabled }) => ({ value: code, label: name, isHidden: disabled }));
}

/** With `like`, only the units that it converts to. */
export function unitOptions({ units }: Catalog, like?: string | null): Option[] {
  const dimension = units.find(({ code }) => code === like)?.dimension;
  return units
    .filter((unit) => dimension === undefined || unit.dimension === dimension)
    .map(({ code, name, disabled }) => ({
      value: code,
      label: `${name} (${code})`,
      isHidden: disabled,
    }));
}
