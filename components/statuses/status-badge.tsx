import { Check, CircleDot, CircleSlash, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Status } from "@/lib/features/statuses/schemas";
import { Badge } from "../ui/badge";

const tones = { grey: "neutral", blue: "info", green: "good", amber: "warn", red: "bad" } as const;
const outcomeIcons = { accepted: Check, rejected: X };

export function StatusBadge({
  status: { name, colour, outcome, blocks },
}: {
  status: Status;
}): ReactNode {
  const icon = outcome ? outcomeIcons[outcome] : blocks.length > 0 ? CircleSlash : CircleDot;
  return (
    <Badge tone={tones[colour]} icon={icon}>
      {name}
    </Badge>
  );
}
