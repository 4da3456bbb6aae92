export interface WorkLot {
  role: "input" | "output" | "named";
  /** Null for an id that the server has never heard of. */
  name: string | null;
  quantity: string | null;
  unit: string | null;
}

export interface ReviewItem {
  id: string;
  type: string;
  author: string;
  occurredAt: string;
  deviceTime: string | null;
  recordedAt: string;
  operation: string | null;
  equipment: string | null;
  material: string | null;
  customer: string | null;
  lots: WorkLot[];
  /** Why it was refused, in words. */
  reason: string;
}
