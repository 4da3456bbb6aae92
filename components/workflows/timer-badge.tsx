import { Timer } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunningTimer } from "@/lib/features/workflows/replica";
import { dayMs, hourMs, minuteMs, secondMs } from "@/lib/kernel/dates";
import { Badge } from "../ui/badge";
import { useFormat, useNow } from "../ui/format";

const nearlyDueMs = 10 * minuteMs;

/** A length of time in its two largest units, since "1 hr" is too coarse for a deadline. */
export function useSpan(): (ms: number) => string {
  const format = useFormat();
  return (ms) => {
    const [size, smaller] = ms >= dayMs ? [dayMs, hourMs] : [hourMs, minuteMs];
    const rest = ms % size;
    const hasRest = ms >= size && rest >= smaller;
    return hasRest ? `${format.duration(ms)} ${format.duration(rest)}` : format.duration(ms);
  };
}

export function TimerBadges({ timers }: { timers: RunningTimer[] }): ReactNode {
  return timers.map((timer) => <TimerBadge key={timer.name} timer={timer} />);
}

function TimerBadge({ timer: { name, earliest, latest } }: { timer: RunningTimer }): ReactNode {
  const t = useTranslations("workflows.timer");
  const span = useSpan();
  const now = useNow(secondMs);
  const wait = earliest === null ? 0 : Date.parse(earliest) - now;
  if (wait > 0)
    return (
      <Badge tone="warn" icon={Timer}>
        {t("wait", { name, time: span(wait) })}
      </Badge>
    );
  if (latest === null)
    return (
      <Badge tone="good" icon={Timer}>
        {t("ready", { name })}
      </Badge>
    );
  const left = Date.parse(latest) - now;
  return left < 0 ? (
    <Badge tone="bad" icon={Timer}>
      {t("late", { name, time: span(-left) })}
    </Badge>
  ) : (
    <Badge tone={left < nearlyDueMs ? "warn" : "good"} icon={Timer}>
      {t("left", { name, time: span(left) })}
    </Badge>
  );
}
