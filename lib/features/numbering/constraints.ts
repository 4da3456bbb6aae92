/** The refusals that `fn.next_names` raises, for the `constraints` of a command that calls it. */
export const numberingConstraints = {
  numbering_length: "numbering.too-long",
  numbering_field: "numbering.missing-field",
};
