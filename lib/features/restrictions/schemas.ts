import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { lotsWithReasonInput } from "../lots/schemas";
import { versionSchema } from "../master-data/schemas";

export const tagInput = z.strictObject({
  code: nameSchema,
  name: nameSchema.optional(),
  materials: z.array(nameSchema).max(limits.pageRows).optional(),
  /** The ids of people, API tokens and tablets. */
  holders: z.array(idSchema).max(limits.pageRows).optional(),
  version: versionSchema,
});

export const taggingInput = z.strictObject({
  tag: nameSchema,
  lots: lotsWithReasonInput.shape.lots,
});

export interface Tag {
  code: string;
  name: string;
  materials: string[];
  holders: string[];
  version: number;
  /** The first of the lots that were tagged one by one. */
  lots: string[];
  lotCount: number;
}

export interface Holder {
  id: string;
  kind: "person" | "token" | "tablet";
  name: string;
  login: string | null;
  disabled: boolean;
}

export interface TagSetUp {
  tags: Tag[];
  holders: Holder[];
}

export interface LotTag extends Pick<Tag, "code" | "name"> {
  /** "other-lot" is one that it came from, or shares a container with. */
  from: "lot" | "material" | "other-lot";
}
