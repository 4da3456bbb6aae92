import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { jsonSchemaOf } from "@/lib/features/logs/catalogue";
import { routes } from "../../api";
import { features } from "../../features";
import { definitionsOf } from "../../open-plant";

const root = path.resolve(import.meta.dirname, "../../../..");
const read = (file) => readFileSync(path.join(root, file), "utf8");
const cliFiles = import.meta.glob(["../../../cli/*.ts", "!**/main.ts", "!**/*.test.ts"]);
const packageFiles = import.meta.glob(["../../../package/*.ts", "!**/*.test.ts"]);

/**
 * A line for each thing that a program can rely on. `needs` pairs each required input with what
 * holds it, since a new one breaks old callers as much as a lost one does.
 */
export function emptySurface() {
  return { lines: new Set(), needs: [] };
}

export async function presentSurface() {
  const surface = emptySurface();
  const { lines } = surface;
  for (const { method, path: route, query, body } of routes) {
    const name = `route ${method} ${route.replace(/:\w+/g, ":_")}`;
    lines.add(name);
    if (query) addInput(surface, name, query, "query.");
    if (body) addInput(surface, name, body, "body.");
  }
  for (const { type, version, input, output = {}, internal } of definitionsOf(features).commands) {
    if (internal) continue;
    const name = `command ${type}@${version}`;
    addInput(surface, name, input);
    for (const field of Object.keys(output)) lines.add(`${name} gives ${field}`);
  }
  for (const { rights = {} } of features) {
    for (const right of Object.keys(rights)) lines.add(`right ${right}`);
  }
  for (const file of readdirSync(path.join(root, "app"), { recursive: true })) {
    if (path.basename(file) !== "page.tsx") continue;
    lines.add(`page ${path.posix.join("/", ...path.dirname(file).split(path.sep))}`);
  }
  for (const subcommand of await subcommands()) addSubcommand(surface, subcommand);
  await addExports(lines);
  return surface;
}

export function addInput(surface, owner, schema, prefix = "") {
  const whole = jsonSchemaOf(schema);
  const definitions = {};
  const entered = new Set();
  surface.lines.add(owner);
  function visit(node, line, joint, isAlternative) {
    Object.assign(definitions, node.$defs);
    // A schema that holds itself is listed as far as its first repeat.
    const named = definitions[node.$ref?.split("/").at(-1)];
    if (named && !entered.has(named)) {
      entered.add(named);
      visit(named, line, joint, isAlternative);
      entered.delete(named);
    }
    for (const value of node.enum ?? ("const" in node ? [node.const] : [])) {
      surface.lines.add(`${line} = ${value}`);
    }
    for (const [name, field] of Object.entries(node.properties ?? {})) {
      const inner = `${line}${joint}${name}`;
      surface.lines.add(inner);
      const isRequired = node.required?.includes(name);
      if (!isRequired) surface.lines.add(`${inner} is optional`);
      else if (!isAlternative) surface.needs.push({ line: inner, within: line });
      visit(field, inner, ".", false);
    }
    if (node.items) visit(node.items, line, `${joint === "." ? "" : joint}[].`, isAlternative);
    for (const each of node.allOf ?? []) visit(each, line, joint, isAlternative);
    for (const each of node.anyOf ?? node.oneOf ?? []) visit(each, line, joint, true);
  }
  visit(whole, owner, ` ${prefix}`, false);
}

/** `main.ts` runs when it is imported, so its list is read as text. */
async function subcommands() {
  const listed = read("lib/cli/main.ts").match(/const subcommands = \[([^\]]*)\]/)[1];
  const modules = await Promise.all(Object.values(cliFiles).map((load) => load()));
  const exported = Object.assign({}, ...modules);
  return listed.match(/\w+/g).map((name) => exported[name]);
}

export function addSubcommand({ lines, needs }, subcommand) {
  const name = `subcommand ${subcommand.name()}`;
  lines.add(name);
  const add = (line, isRequired, choices = []) => {
    lines.add(line);
    if (isRequired) needs.push({ line, within: name });
    else lines.add(`${line} is optional`);
    for (const choice of choices) lines.add(`${line} = ${choice}`);
  };
  subcommand.registeredArguments.forEach(({ required, variadic, argChoices }, index) => {
    add(`${name} argument ${index + 1}`, required, argChoices);
    if (variadic) lines.add(`${name} argument ${index + 1} repeats`);
  });
  for (const { long, short, envVar, mandatory, argChoices } of subcommand.options) {
    add(`${name} ${long ?? short}`, mandatory, argChoices);
    for (const other of [short, envVar].filter(Boolean)) lines.add(`${name} ${other}`);
  }
}

async function addExports(lines) {
  const { exports, bin } = JSON.parse(read("package.json"));
  for (const name of Object.keys(bin)) lines.add(`program ${name}`);
  for (const [entry, target] of Object.entries(exports)) {
    const owner = `export ${path.posix.join("lotline", entry)}`;
    lines.add(owner);
    if (!target.default) continue;
    const file = `package/${path.basename(target.default, ".js")}.ts`;
    const values = Object.keys(await packageFiles[`../../../${file}`]());
    const types = read(`lib/${file}`).matchAll(/(?:export|[{,])\s+(?:type|interface) (\w+)/g);
    for (const name of [...values, ...[...types].map(([, type]) => type)]) {
      lines.add(`${owner} ${name}`);
    }
  }
}

/** What a program that was written against `recorded` would now miss. */
export function breaches(recorded, { lines, needs }) {
  const known = new Set(recorded);
  return [
    ...recorded.filter((line) => !lines.has(line)).map((line) => `gone: ${line}`),
    ...needs
      .filter(({ line, within }) => known.has(within) && !known.has(line))
      .map(({ line }) => `newly required: ${line}`),
  ];
}
