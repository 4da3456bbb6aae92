export interface Example {
  /** The message `explorer.examples.<name>` is its title. */
  name: string;
  query: string;
  variables?: Record<string, unknown>;
}

export const examples: [Example, ...Example[]] = [
  {
    name: "equipment",
    query: `{
  queryEquipment(filter: { not: { has: isPartOf } }) {
    id
    equipmentLevel
    isMadeUpOf {
      id
      isMadeUpOf { id equipmentLevel }
    }
  }
}`,
  },
  {
    name: "stock",
    query: `query ($before: DateTime!) {
  queryMaterialLot(
    filter: { quantity: { gt: 0 }, expires: { lt: $before } }
    order: { asc: expires }
    first: 20
  ) {
    id
    quantity
    unit
    expires
    materialDefinition { description }
  }
}`,
    variables: { before: "2100-01-01" },
  },
  {
    name: "genealogy",
    query: `{
  queryMaterialLot(
    filter: { origin: { eq: MADE } }
    order: { desc: _createdOn }
    first: 3
  ) {
    id
    isAssembledFromMaterialLot { id }
    upstream(filter: { origin: { eq: RECEIVED } }) {
      id
      supplier
    }
  }
}`,
  },
  {
    name: "runs",
    query: `{
  queryJobResponse(order: { desc: effectiveStart }, first: 5) {
    description
    effectiveStart
    equipment { path }
    data { id label value }
    materialActuals {
      materialUse
      quantity
      unit
      materialLot { id }
    }
  }
}`,
  },
  {
    name: "cascade",
    query: `{
  queryMaterialDefinition @cascade {
    id
    materialLots(filter: { quantity: { gt: 0 } }, first: 3) {
      id
      quantity
    }
  }
}`,
  },
  {
    name: "counts",
    query: `{
  all: aggregateMaterialLot { count }
  numbered: aggregateMaterialLot(filter: { id: { regexp: "/[0-9]$/" } }) { count }
  held: aggregateMaterialLot(filter: { status: { eq: HOLD } }) { count }
}`,
  },
  {
    name: "addMaterial",
    query: `mutation {
  addMaterialDefinition(
    input: { id: "EXAMPLE", description: "An example", unit: "kg" }
  ) {
    materialDefinition { id _createdOn }
  }
}`,
  },
];
