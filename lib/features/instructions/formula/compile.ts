import jsep from "jsep";
import { quantitySchema, trimmed } from "@/lib/kernel/quantity";
import { isNumeric, type Field, type Formula } from "../schemas";

export class BadFormula extends Error {
  constructor(
    readonly key: string,
    problem: string,
  ) {
    super(problem);
  }
}

const allowed = "may only use numbers, fields, + - * /, brackets, min, max, avg and abs";

/** Gives the programs of one form's formulas, each after those that it reads. */
export function compileFormulas(fields: readonly Field[]): Formula[] {
  const numeric = new Map(fields.filter(isNumeric).map((field) => [field.key, field]));
  const compiled = new Map<string, string[]>();

  function visit({ key, formula }: Field, readers: string[]): void {
    if (formula === undefined || compiled.has(key)) return;
    if (readers.includes(key)) {
      const cycle = [...readers.slice(readers.indexOf(key)), key];
      throw new BadFormula(key, `depends on itself: ${cycle.join(" → ")}`);
    }
    const program = programOf(key, formula);
    for (const name of program.filter((word) => word.startsWith("@"))) {
      const input = numeric.get(name.slice(1));
      if (!input)
        throw new BadFormula(key, `uses ${name.slice(1)}, which is no number in its form`);
      visit(input, [...readers, key]);
    }
    compiled.set(key, program);
  }

  for (const field of fields) visit(field, []);
  return [...compiled].map(([key, program]) => ({ key, program }));
}

function programOf(key: string, formula: string): string[] {
  try {
    return postfix(jsep(formula));
  } catch (error) {
    const { message, index } = error as Error & { index?: number };
    throw new BadFormula(key, index === undefined ? message : `cannot be read: ${message}`);
  }
}

function postfix(expression: jsep.Expression): string[] {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case "Identifier":
      return [`@${node.name}`];
    case "Literal": {
      // Its text, since the parser's own value is a float.
      const digits = node.raw.replace(/^\./, "0.");
      if (quantitySchema.safeParse(digits).success) return [trimmed(digits)];
      throw new Error(`has ${node.raw}, which is not a plain decimal such as 12.5`);
    }
    case "UnaryExpression":
      if (node.operator === "+") return postfix(node.argument);
      if (node.operator === "-") return ["0", ...postfix(node.argument), "-"];
      break;
    case "BinaryExpression":
      if (!["+", "-", "*", "/"].includes(node.operator)) break;
      return [...postfix(node.left), ...postfix(node.right), node.operator];
    case "CallExpression":
      return call(node);
  }
  throw new Error(allowed);
}

function call({ callee, arguments: inputs }: jsep.CallExpression): string[] {
  const [first, ...rest] = inputs.map(postfix);
  if (!first) throw new Error(allowed);
  const joinedBy = (operator: string): string[] => [
    ...first,
    ...rest.flatMap((next) => [...next, operator]),
  ];
  if (callee.name === "min" || callee.name === "max") return joinedBy(callee.name);
  if (callee.name === "avg") return [...joinedBy("+"), String(inputs.length), "/"];
  if (callee.name === "abs" && rest.length === 0) return [...first, "abs"];
  throw new Error(allowed);
}
