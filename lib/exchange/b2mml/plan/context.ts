import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { convert, type Unit } from "@/lib/kernel/units";
import { planRecords, type Entry, type Planning } from "../../definitions/plan-records";
import { sectionNamed, type Fields, type Section } from "../../definitions/sections";
import type { Amount } from "../read/common";
import { quoted, readNumber } from "../values";
import { unitCodes } from "../vocabulary";

export const orders: Section = {
  name: "orders",
  command: "order.define",
  key: ["code"],
  optional: ["due", "workflow", "bill", "equipment"],
};

/** The plant as it is, and as the import will leave it. */
export class Context {
  /** By folded code, once materials are planned. */
  readonly materialUnits = new Map<string, string>();
  /** Paths by folded id. */
  readonly paths = new Map<string, string>();
  private readonly knownPaths = new Set<string>();
  private readonly units: Map<string, Unit>;

  constructor(readonly planning: Planning) {
    this.units = new Map(this.all<Unit>("units").map((unit) => [unit.code, unit]));
    for (const { id, path } of this.all<{ id: string; path: string }>("equipment")) {
      this.place(id, path);
    }
  }

  get plan(): Planning["plan"] {
    return this.planning.plan;
  }

  all<Shape>(section: string): Shape[] {
    const records = this.planning.definitions.all(sectionNamed(section));
    return records.map((revisions) => revisions.at(-1)?.record as Shape);
  }

  current<Shape>(section: string | Section, key: Fields): Shape | undefined {
    const wanted = typeof section === "string" ? sectionNamed(section) : section;
    return this.planning.definitions.current(wanted, key) as Shape | undefined;
  }

  save(section: string | Section, entries: readonly Entry[]): void {
    const wanted = typeof section === "string" ? sectionNamed(section) : section;
    planRecords(this.planning, wanted, entries);
  }

  place(id: string, path: string): void {
    this.paths.set(fold(id), path);
    this.knownPaths.add(fold(path));
  }

  pathOf(idOrPath: string): string | undefined {
    const key = fold(idOrPath);
    return this.paths.get(key) ?? (this.knownPaths.has(key) ? idOrPath : undefined);
  }

  /** ERPs write `KG` and `ml`. Mixed case, as in `Mg`, is meant as it stands. */
  unit(code: string | undefined): Unit | undefined {
    if (code === undefined) return undefined;
    const exact = this.units.get(code) ?? this.units.get(unitCodes.get(code) ?? "");
    if (exact || (code !== code.toUpperCase() && code !== code.toLowerCase())) return exact;
    const alike = [...this.units.values()].filter((unit) => fold(unit.code) === fold(code));
    return alike.length === 1 ? alike[0] : undefined;
  }

  converted({ text, unit }: Amount, wanted: string): string {
    const number = readNumber(text);
    if (number === undefined)
      throw new Problem("b2mml.value", { value: quoted(text), type: "decimal" });
    if (unit === undefined) return number;
    const [from, to] = [this.unit(unit), this.unit(wanted)];
    if (!from) throw new Problem("b2mml.unit", { unit: quoted(unit) });
    const result = to && convert(number, from, to);
    if (!result) throw new Problem("b2mml.unit-mismatch", { unit: from.code, wanted });
    return result;
  }

  /** Of several quantities, such as a rate and an amount, the one that the material is counted in. */
  quantityOf(material: string, amounts: readonly Amount[]): string | undefined {
    const wanted = this.materialUnits.get(fold(material));
    // A material without a unit has been reported already.
    if (wanted === undefined || amounts.length === 0) return undefined;
    const { dimension } = this.unit(wanted) ?? {};
    const fitting = amounts.filter(({ unit }) => this.unit(unit)?.dimension === dimension);
    const unitless = amounts.filter(({ unit }) => unit === undefined);
    const candidates = [fitting, unitless].find(({ length }) => length > 0) ?? amounts.slice(0, 1);
    const [quantity, other] = new Set(candidates.map((amount) => this.converted(amount, wanted)));
    if (quantity !== undefined && other !== undefined) {
      throw new Problem("b2mml.two-quantities", { material, quantity, other, unit: wanted });
    }
    return quantity;
  }
}
