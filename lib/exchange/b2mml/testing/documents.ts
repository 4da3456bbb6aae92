/** `tag("A", { B: "1", C: ["2", "3"] })` is `<A><B>1</B><C>2</C><C>3</C></A>`. */
export function tag(name, content) {
  if (Array.isArray(content)) return content.map((each) => tag(name, each)).join("\n");
  if (content === undefined) return "";
  const inner =
    content instanceof Object
      ? Object.entries(content).map(([child, value]) => tag(child, value))
      : [content];
  return `<${name}>${inner.join("")}</${name}>`;
}

export const namespaces = {
  V0401: "http://www.wbf.org/xml/B2MML-V0401",
  V0600: "http://www.mesa.org/xml/B2MML-V0600",
  V0700: "http://www.mesa.org/xml/B2MML",
};

export function document(root, content, version = "V0700") {
  return tag(root, content).replace(`<${root}>`, `<${root} xmlns="${namespaces[version]}">`);
}

export function message(verb, noun, content, version) {
  const ApplicationArea = { CreationDateTime: "2026-03-01T08:00:00Z" };
  const DataArea = { [verb]: "", [noun]: content };
  return document(verb + noun, { ApplicationArea, DataArea }, version).replace(
    ">",
    ' releaseID="">',
  );
}

export const quantity = (QuantityString, UnitOfMeasure) => ({
  QuantityString,
  DataType: "decimal",
  UnitOfMeasure,
});

export const property = (ID, ValueString, DataType = "string", UnitOfMeasure = "") => ({
  ID,
  Value: { ValueString, DataType, UnitOfMeasure },
});

export const need = (MaterialUse, MaterialDefinitionID, amount, unit) => ({
  ID: MaterialDefinitionID,
  MaterialDefinitionID,
  MaterialUse,
  Quantity: quantity(amount, unit),
});

export function operationsSchedule(ID, needs, more = {}) {
  const SegmentRequirement = {
    ID: "10",
    ProcessSegmentID: "",
    OperationsDefinitionID: "",
    OperationsSegmentID: "",
    MaterialRequirement: needs,
  };
  return { ID: "Week 10", OperationsRequest: { ID, ...more, SegmentRequirement } };
}
