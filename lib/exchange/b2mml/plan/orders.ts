import type { OrderState } from "@/lib/features/orders/schemas";
import { may } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { isZero, sum } from "@/lib/kernel/quantity";
import type { Entry } from "../../definitions/plan-records";
import type { Fields } from "../../definitions/sections";
import type { RequestRecord, Requirement } from "../read/contents";
import { quoted } from "../values";
import { orders, type Context } from "./context";

interface StoredOrder {
  material: string;
  state: OrderState;
}

export interface Order {
  code: string;
  request: RequestRecord;
  /** Of one material. Empty where the request only changes an order that exists. */
  products: Requirement[];
  inputs: Requirement[];
}

/** The requests that can be orders. The others are reported. */
export function ordersAmong(context: Context, requests: readonly RequestRecord[]): Order[] {
  const { plan } = context;
  return requests.flatMap((request) => {
    const { id: code, at, header } = request;
    if (code === undefined) {
      plan.note("b2mml.request-without-id", {}, at);
      return [];
    }
    const exists = context.current(orders, { code }) !== undefined;
    const needs = header.isCancelled
      ? { products: [], inputs: [] }
      : plan.attempt(at, () => needsOf(context, code, request));
    if (needs && (exists || needs.products.length > 0)) return { code, request, ...needs };
    const why = header.isCancelled ? "nothing-to-cancel" : "request-without-product";
    if (needs) plan.note(`b2mml.${why}`, { code }, at);
    return [];
  });
}

/** What one segment makes and another uses is neither the order's product nor on its bill. */
function needsOf(
  context: Context,
  code: string,
  { requirements }: RequestRecord,
): Pick<Order, "products" | "inputs"> {
  const withUse = (wanted: Requirement["use"]) => requirements.filter(({ use }) => use === wanted);
  const materialsOf = (list: Requirement[]) => new Set(list.map(({ material }) => fold(material)));
  const [made, used] = [withUse("made"), withUse("used")];
  const [madeMaterials, usedMaterials] = [materialsOf(made), materialsOf(used)];
  const counted = made.filter(({ amounts }) => amounts.length > 0);
  const finished = counted.filter(({ material }) => !usedMaterials.has(fold(material)));
  const main = finished[0] ?? counted.at(-1);
  if (!main) return { products: [], inputs: [] };

  const isMain = ({ material }: Requirement): boolean => fold(material) === fold(main.material);
  const other = finished.find((each) => !isMain(each) || each.segment !== main.segment);
  if (other && other.segment !== main.segment) {
    throw new Problem("b2mml.two-products", { code, first: main.material, other: other.material });
  }
  for (const { material, at } of finished.filter((each) => !isMain(each))) {
    context.plan.note("b2mml.co-product", { code, material, product: main.material }, at);
  }
  const inputs = used.filter(({ material }) => !madeMaterials.has(fold(material)));
  for (const { material, at, amounts } of inputs) {
    if (amounts.length === 0) context.plan.note("b2mml.input-without-quantity", { material }, at);
  }
  return {
    products: counted.filter((each) => isMain(each) && each.segment === main.segment),
    inputs: inputs.filter(({ amounts }) => amounts.length > 0),
  };
}

export function planOrders(context: Context, wanted: readonly Order[]): void {
  const [bills, entries]: [Entry[], Entry[]] = [[], []];
  for (const order of wanted) {
    const { code, request, products } = order;
    const { at } = request;
    const quantities = quantitiesOf(context, products);
    const [product] = products;
    // A quantity that cannot be read has been reported.
    if (quantities.includes(undefined)) continue;
    const made = product && { material: product.material, quantity: sum(quantities as string[]) };
    const bill = made && billOf(context, order, made);
    if (bill) bills.push({ record: bill, at });
    const record = { code, ...made, ...(bill && { bill: bill.code }), ...termsOf(context, order) };
    entries.push({ record, at });
  }
  context.save("bills", bills);
  context.save(orders, entries);
}

function quantitiesOf(context: Context, needs: Requirement[]): (string | undefined)[] {
  return needs.map(({ material, amounts, at }) =>
    context.plan.attempt(at, () => context.quantityOf(material, amounts)),
  );
}

function billOf(context: Context, order: Order, made: Fields): Fields | undefined {
  const quantities = quantitiesOf(context, order.inputs);
  const lines = order.inputs.flatMap(({ material }, index) => {
    const quantity = quantities[index];
    return quantity === undefined || isZero(quantity) ? [] : { material, quantity };
  });
  if (lines.length === 0) return undefined;
  if (!may(context.planning.job.actor, "plant.define")) {
    context.plan.note("b2mml.no-bill", { code: order.code }, order.request.at);
    return undefined;
  }
  const code = `Order ${order.code}`;
  const isDefault = context.current<Fields>("bills", { code })?.isDefault ?? false;
  return { code, ...made, lines, isDefault };
}

/** Only what the request states, so that an order keeps the rest. */
function termsOf(context: Context, { code, request }: Order): Fields {
  const { header, at } = request;
  const { end = header.end, equipment = header.equipment, workflow } = request;
  const terms: Fields = {};
  const note = (key: string, name: string): void =>
    context.plan.note(`b2mml.${key}`, { code, name: quoted(name) }, at);

  if (end) terms.due = end.date;
  if (equipment !== undefined) {
    const path = context.pathOf(equipment);
    if (path) terms.equipment = path;
    else note("unknown-equipment", equipment);
  }
  if (workflow !== undefined) {
    if (context.current("workflows", { code: workflow })) terms.workflow = workflow;
    else note("unknown-workflow", workflow);
  }
  const state = header.isCancelled ? "cancelled" : (request.state ?? header.state);
  const now = context.current<StoredOrder>(orders, { code })?.state;
  // A schedule that is sent again must not put finished work back on the stations.
  if (now === "closed" && state && state !== now) note("stays-closed", code);
  else if (state) terms.state = state;
  return terms;
}
