import type { MessageValues } from "@/lib/kernel/errors";
import { marked } from "../reports/cells";
import type { Cell, Column, Row, Table } from "../reports/schemas";
import { eachRow, type Parts } from "./parts";
import type { Reach } from "./reach";
import {
  balanceFields,
  type Amount,
  type Amounts,
  type AffectedLot,
  type Overview,
} from "./schemas";

/** The message `recallReport.<key>`. */
export type Words = (key: string, values?: MessageValues) => string;

type Field<Item> = [heading: string, cell: (item: Item) => Cell, look?: Omit<Column, "heading">];

const decimal = { kind: "decimal" } as const;
const time = { kind: "time" } as const;
const unit = { width: 7 };

function tableOf<Item>(
  t: Words,
  items: Iterable<Item> | AsyncIterable<Item>,
  fields: Field<Item>[],
): Table {
  async function* rows(): AsyncGenerator<Row> {
    for await (const item of items) yield fields.map(([, cell]) => cell(item));
  }
  const columns = fields.map(([heading, , look]) => ({ heading: t(`column.${heading}`), ...look }));
  return { columns, rows: rows() };
}

function amountFields(t: Words): Field<Amounts>[] {
  return [
    ["unit", (row) => row.unit, unit],
    ...balanceFields.map((field): Field<Amounts> => [
      field,
      (row) => row[field] ?? t("unknown"),
      decimal,
    ]),
  ];
}

export function totalsTable(t: Words, { summary }: Overview): Table {
  return tableOf(t, summary.materials, [
    ["material", (row) => row.material],
    ["lots", (row) => String(row.lots), { ...decimal, width: 7 }],
    ...amountFields(t),
    ["share", (row) => row.share ?? t("unknown"), { ...decimal, width: 13 }],
  ]);
}

export function unconfirmedTable(t: Words, { unconfirmed }: Overview): Table {
  return tableOf(t, unconfirmed, [
    ["lot", (row) => row.lot],
    ["material", (row) => row.material],
    ["customer", (row) => row.customer],
  ]);
}

export type Listed = "remaining" | "shipped" | "lots" | "balance" | "runs" | "former";

export function recallTables(t: Words, reach: Reach): Record<Listed, Table> {
  const table = <Part extends keyof Parts>(part: Part, fields: Field<Parts[Part]>[]): Table =>
    tableOf(t, eachRow(reach, part), fields);
  const named: Field<{ lot: string; material: string | null }>[] = [
    ["lot", (row) => row.lot, { width: 20 }],
    ["material", (row) => row.material],
  ];
  const state: Field<AffectedLot> = ["state", (row) => t(`state.${row.state}`), { width: 14 }];
  const status: Field<Pick<AffectedLot, "status">> = [
    "status",
    (row) => t(`status.${row.status}`),
    { width: 11 },
  ];
  const start: Field<AffectedLot> = [
    "start",
    (row) => (row.isRoot ? t("yes") : null),
    { width: 9 },
  ];
  const amounts = (list: Amount[]): string =>
    list.map((each) => `${each.quantity ?? t("unknown")} ${each.unit ?? ""}`.trim()).join(" + ");

  return {
    remaining: table("remaining", [
      ...named,
      ["quantity", (row) => row.inStock ?? t("unknown"), decimal],
      ["unit", (row) => row.unit, unit],
      ["location", (row) => row.location, { width: 32 }],
      ["container", (row) => row.containers.join(" › "), { width: 22 }],
      state,
      status,
    ]),
    shipped: table("shipped", [
      ["customer", (row) => row.customer, { width: 26 }],
      ["time", (row) => row.time, time],
      ["reference", (row) => row.reference, { width: 14 }],
      ...named,
      ["quantity", (row) => row.quantity ?? t("unknown"), decimal],
      ["unit", (row) => row.unit, unit],
      ["container", (row) => row.container],
    ]),
    lots: table("balance", [
      ...named,
      ["number", (row) => row.number],
      ["expires", (row) => row.expires, { width: 11 }],
      start,
      state,
      status,
    ]),
    balance: table("balance", [
      ...named,
      start,
      ...amountFields(t),
      ["returned", (row) => row.returned ?? t("unknown"), decimal],
      [
        "difference",
        ({ difference }) => (difference === "0" ? difference : marked(difference ?? t("unknown"))),
        decimal,
      ],
    ]),
    runs: table("runs", [
      ["time", (row) => row.time, time],
      ["run", (row) => row.name ?? t(`kind.${row.kind}`), { width: 14 }],
      ["equipment", (row) => row.equipment, { width: 24 }],
      ["from", (row) => row.from.join(", "), { width: 22 }],
      ["to", (row) => row.to.join(", "), { width: 26 }],
      ["used", (row) => amounts(row.used), { width: 16 }],
      ["made", (row) => amounts(row.made), { width: 14 }],
      ["yield", (row) => row.yield, { ...decimal, width: 10 }],
    ]),
    former: table("former", [
      ["lot", (row) => row.lot],
      ["part", (row) => row.part],
      ["removedAt", (row) => row.removedAt, time],
      status,
      ["location", (row) => row.location, { width: 28 }],
      ["customer", (row) => row.customers.join(", ")],
    ]),
  };
}

/** A row per lot for programs: the API's names, and an empty cell for what is unknown. */
export function csvTable(reach: Reach): Table {
  async function* withCustomers(): AsyncGenerator<AffectedLot & { customers: string }> {
    const customers = new Map<string, Set<string>>();
    for await (const { lot, customer } of eachRow(reach, "shipped")) {
      customers.set(lot, (customers.get(lot) ?? new Set<string>()).add(customer));
    }
    for await (const row of eachRow(reach, "balance")) {
      yield { ...row, customers: [...(customers.get(row.lot) ?? [])].join("; ") };
    }
  }
  const texts = [
    "lot",
    "number",
    "material",
    "status",
    "state",
    "location",
    "customers",
    "unit",
  ] as const;
  type Item = AffectedLot & { customers: string };
  return tableOf<Item>((key) => key.replace("column.", ""), withCustomers(), [
    ...texts.map((name): Field<Item> => [name, (row) => row[name]]),
    ...balanceFields.map((name): Field<Item> => [name, (row) => row[name], decimal]),
  ]);
}
