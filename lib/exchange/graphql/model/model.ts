import { classes } from "./classes";
import type { ObjectType } from "./define";
import { equipment } from "./equipment";
import { materialLot } from "./lots";
import { materialDefinition } from "./materials";
import { materialSpecification, operationsDefinition } from "./operations";
import { jobOrder } from "./orders";
import { person } from "./people";
import { jobResponse, materialActual } from "./runs";
import { jobResponseData, property } from "./values";

/** To add a type, describe it and list it here. */
export const model: readonly ObjectType[] = [
  equipment,
  ...classes,
  materialDefinition,
  materialLot,
  person,
  operationsDefinition,
  materialSpecification,
  jobOrder,
  jobResponse,
  materialActual,
  jobResponseData,
  property,
];

export function typeNamed(name: string): ObjectType {
  const type = model.find((each) => each.name === name);
  if (!type) throw new Error(`The model has no type ${name}`);
  return type;
}

/** Splits the name of a query or mutation, such as `addEquipment`. */
export function rootField(name: string): { verb: string; type: ObjectType } {
  const [verb = ""] = /^[a-z]+/.exec(name) ?? [];
  return { verb, type: typeNamed(name.slice(verb.length)) };
}
