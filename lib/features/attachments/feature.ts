import type { Feature } from "../feature";

export const attachments: Feature = {};
