/** Commands by which stock could leave before its run has asked for a sign-off. */
export const lockedForSignOff = ["lot.ship", "lot.split", "lot.merge"];

/** Commands that would change the status of an active output, or let stock escape its final one. */
export const lockedWhileActive = [...lockedForSignOff, "lot.scrap", "lot.terminate", "lot.adjust"];
