import { randomUUID } from "node:crypto";
import type { BuiltInRole } from "@/lib/kernel/actor";
import { dayMs, hourMs } from "@/lib/kernel/dates";

export interface SampleCommand {
  id: string;
  type: string;
  input: unknown;
  role: BuiltInRole;
  /** When it happened. The audit trail still shows when the sample was really loaded. */
  deviceTime: string;
}

/** Collects the sample's commands, each at an hour of a day before today. */
export class Diary {
  readonly commands: SampleCommand[] = [];
  private dayStart = 0;

  constructor(private readonly now: Date) {}

  goTo(daysAgo: number): void {
    this.dayStart = new Date(this.now).setUTCHours(0, 0, 0, 0) - daysAgo * dayMs;
  }

  get isWeekend(): boolean {
    return [0, 6].includes(new Date(this.dayStart).getUTCDay());
  }

  /** `261231`, as lot names carry it. */
  get dayCode(): string {
    return new Date(this.dayStart).toISOString().slice(2, 10).replaceAll("-", "");
  }

  add(hour: number, role: BuiltInRole, type: string, input: unknown): void {
    const deviceTime = new Date(this.dayStart + hour * hourMs).toISOString();
    this.commands.push({ id: randomUUID(), type, input, role, deviceTime });
  }
}
