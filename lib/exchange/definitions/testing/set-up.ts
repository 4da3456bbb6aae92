const agent = { name: "Agent", role: "input", material: "SUGAR" };
const bill = { material: "JAM-STR", lines: [{ material: "SUGAR", quantity: "2" }] };
const layout = { type: "lot", widthMm: 60, heightMm: 30, symbology: "code128", fields: [] };

export const picture = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");

/** What the sample plant lacks for every section to have a record, and some to have a history. */
export const moreSetUp = ({ personId, sha256 }) => [
  ["unit.define", { code: "ML", name: "megalitre", dimension: "volume", factor: "1000000" }],
  ["material.define", { code: "OLD", unit: "ML" }],
  [
    "equipment.define",
    {
      path: "Group/North",
      id: "N1",
      level: "site",
      geo: { point: { latitude: 59.9, longitude: 10.75 } },
    },
  ],
  ["equipment.define", { path: "Group/North/Kitchen/Pan", capacity: 3 }],
  ["site.set-time-zone", { timeZone: "Europe/Madrid" }],
  ["site.set-time-zone", { site: "N1", timeZone: "Europe/Oslo" }],
  ["class.define", { kind: "material", code: "Sweet", members: ["SYRUP"] }],
  ["class.define", { kind: "material", code: "Dry", parent: "Sweet", members: ["SUGAR"] }],
  ["class.define", { kind: "person", code: "Cooks", members: [personId] }],
  ["property.define", { kind: "material", name: "Brix", type: "decimal" }],
  ["property.set", { kind: "material", record: "SYRUP", values: { Brix: "80.5" } }],
  ["role.define", { name: "Planner", rights: ["orders.manage", "plant.read"] }],
  ["group.define", { name: "Office", roles: ["Planner"], members: [personId] }],
  ["tag.define", { code: "Secret", materials: ["OLD"], holders: [personId] }],
  ["step-template.define", { code: "clean", name: "Clean", slots: [agent] }],
  ["step-template.define", { code: "clean", name: "Clean well", slots: [agent] }],
  [
    "operation.define",
    {
      code: "WASH",
      name: "Wash",
      equipment: ["Pan"],
      steps: [{ name: "Rinse", template: { code: "clean", version: 2 } }],
      slots: [{ ...agent, step: "Rinse", templateSlot: "Agent" }],
      people: [{ name: "Cook", personClass: "Cooks" }],
    },
  ],
  ["bill.define", { ...bill, code: "Z" }],
  ["bill.define", { ...bill, code: "Z", isDefault: false }],
  ["bill.define", { ...bill, code: "A", isDefault: true }],
  [
    "instruction.define",
    {
      code: "LOOK",
      name: "Look",
      sections: [{ title: "One", items: [{ text: "Compare.", picture: sha256 }] }],
    },
  ],
  [
    "status.define",
    {
      name: "Lab",
      materials: ["PECTIN"],
      initial: "New",
      statuses: [{ name: "New", blocks: ["consumption"] }, { name: "Good" }],
      transitions: [{ verb: "Pass", from: "New", to: "Good" }],
    },
  ],
  ["barcode.configure", { pauseMs: 250 }],
  ["barcode.define-pattern", { name: "Tag", key: "lot", expression: "^S/(F.*)" }],
  ["barcode.define-rule", { name: "Mill", parts: [{ type: "lot" }] }],
  ["label.define-printer", { name: "Dock", host: "127.0.0.1", isDefault: true }],
  ["label.define-type", { name: "Sample", subject: "lot", fields: [{ name: "Taken by" }] }],
  ["label.define-template", { name: "A small one", layout, printers: ["Dock"], isDefault: true }],
  ["security.configure", { passwordLength: 14 }],
  ["alert.set-recipients", { security: ["it@example.com"], quality: [] }],
  ["audit.require-review", { everyLot: false, workflows: ["APRICOT-CASES"] }],
  ["record.hide", { kind: "material", code: "OLD" }],
  ["record.hide", { kind: "unit", code: "ML" }],
];
