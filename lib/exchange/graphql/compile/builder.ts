import { replacePlaceholders } from "@/lib/db/statement";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { refusePast } from "../document-limits";
import { translatePattern } from "./pattern";
import hidden from "./sql/hidden.sql";

export interface Sql {
  text: string;
  values: unknown[];
}

/** Who is reading, and what their whole request has used of its limits. */
export class Reader {
  private conditions = 0;
  private conditionBytes = 0;
  private readonly patterns = new Map<string, string>();

  constructor(
    private readonly actor: Actor,
    readonly lacks: readonly string[] | null,
  ) {}

  require(right: string | undefined): void {
    if (right && !may(this.actor, right))
      throw new Problem("forbidden", { right }, { status: 403 });
  }

  countCondition(): void {
    refusePast(limits.graphqlConditions, ++this.conditions, "graphql.too-many-conditions");
  }

  countValue(value: unknown): void {
    this.conditionBytes += Buffer.byteLength(JSON.stringify(value));
    refusePast(limits.graphqlConditionBytes, this.conditionBytes, "graphql.conditions-too-large");
  }

  pattern(written: string): string {
    const translated = this.patterns.get(written) ?? translatePattern(written);
    this.patterns.set(written, translated);
    refusePast(limits.graphqlPatterns, this.patterns.size, "graphql.too-many-patterns");
    return translated;
  }
}

/** Values that are known only when a statement runs. */
export const laterKeys = Symbol("keys");
export const laterLimit = Symbol("limit");

/** Gathers one statement's parameters. Nothing that a sender wrote goes into its text. */
export class Builder {
  private readonly values: unknown[] = [];
  private aliases = 0;

  constructor(readonly reader: Reader) {}

  alias(): string {
    return `t${++this.aliases}`;
  }

  parameter(value: unknown, type: string): string {
    if (typeof value !== "symbol") this.reader.countValue(value);
    return `$${this.values.push(value)}::${type}`;
  }

  finish(text: string): Sql {
    const { lacks } = this.reader;
    const front = lacks && replacePlaceholders(hidden.text, () => this.parameter(lacks, "text[]"));
    return { text: (front ?? "") + text, values: this.values };
  }
}
