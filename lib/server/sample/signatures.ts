const scenario = {
  code: "VERIFY-APPROVE",
  name: "Verified, then approved",
  mayReject: true,
  slots: [
    { role: "supervisor", meaning: "Verified", excludesAuthors: true },
    { role: "quality", meaning: "Approved", rank: 2, needsComment: true },
  ],
};

/** Shipping apricot jam in bulk stands for any action that two people must sign beforehand. */
export const sampleSignatures = [
  { type: "scenario.define", input: scenario },
  { type: "guard.set", input: { action: "lot.ship", record: "JAM-APR", scenario: scenario.code } },
];
