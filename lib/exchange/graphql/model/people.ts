import { classesOf, named, properties, standing } from "./common";
import { required, type CommandDraft, type ObjectType, type Values } from "./define";
import source from "./sql/person-objects.sql";

function update(stored: Values, changes: Values): CommandDraft {
  return { type: "account.update", input: { ...stored, ...changes } };
}

export const person: ObjectType = {
  name: "Person",
  description: "Somebody with an account.",
  source: source.text,
  right: "people.manage",
  fields: {
    ...named("Their user ID."),
    ...standing,
    shared: required("boolean", "Whether several people use the account."),
  },
  relations: {
    personnelClasses: classesOf("person", "iid"),
    properties: properties("person", "iid"),
  },
  writing: {
    inputs: {
      id: { type: "String!", as: "login", isFixed: true },
      description: { type: "String!", as: "name" },
      roles: { type: "[String!]!" },
      password: { type: "String!", description: "They change it at first login.", isFixed: true },
      shared: { type: "Boolean", isFixed: true },
    },
    idOutput: "login",
    add: (input) => ({ type: "person.create", input }),
    update,
    disable: (stored) => update(stored, { active: false }),
    enable: (stored) => update(stored, { active: true }),
  },
};
