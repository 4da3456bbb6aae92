import { isClockWrong } from "@/lib/kernel/device";

export interface Placed {
  occurredAt: string;
  isWrong: boolean;
}

/**
 * Puts a tablet's times on the server's clock. The outbox's order is the truth, so no command is
 * placed before the one ahead of it, or after its arrival. One that would be shows that the clock
 * was changed between entry and push.
 */
export function placeInTime(
  deviceTimes: readonly string[],
  known: { offsetMs: number; pairedMs: number; previousMs: number; nowMs: number },
): Placed[] {
  const { offsetMs, pairedMs, nowMs } = known;
  let previousMs = known.previousMs;
  return deviceTimes.map((deviceTime) => {
    const correctedMs = Date.parse(deviceTime) + offsetMs;
    previousMs = Math.min(Math.max(correctedMs, previousMs), nowMs);
    const errorsMs = [offsetMs, correctedMs - previousMs, Math.max(pairedMs - correctedMs, 0)];
    return {
      occurredAt: new Date(previousMs).toISOString(),
      isWrong: errorsMs.some(isClockWrong),
    };
  });
}
