import { buildSchema } from "graphql";
import { model } from "../model/model";
import { mutationDefinitions } from "./mutation-definitions";
import { checkScalars } from "./scalars";
import { sharedDefinitions } from "./shared-definitions";
import { enumDefinitions, typeDefinitions } from "./type-definitions";

export const schema = buildSchema(
  [
    "type Query type Mutation",
    sharedDefinitions,
    ...enumDefinitions(model),
    ...model.map(typeDefinitions),
    ...model.map(mutationDefinitions),
  ].join("\n"),
);
checkScalars(schema);
