import { readNames } from "../names";
import { readQuantities } from "../quantities";
import type { Kind } from "../table";
import { readTimes } from "../times";

export const links: Kind = {
  name: "links",
  command: "links.import",
  fields: {
    input_lot: { read: readNames, required: true },
    input_material: { read: readNames },
    input_quantity: { read: readQuantities },
    input_unit: { read: readNames },
    output_lot: { read: readNames, required: true },
    output_material: { read: readNames },
    output_quantity: { read: readQuantities },
    output_unit: { read: readNames },
    run: { read: readNames },
    time: { read: readTimes },
  },
};
