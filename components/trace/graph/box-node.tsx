import { Handle, Position, useReactFlow, type Node, type NodeProps } from "@xyflow/react";
import clsx from "clsx";
import { Layers } from "lucide-react";
import type { ReactNode } from "react";
import type { Box } from "@/lib/features/genealogy/graph/schemas";
import { LotStatusBadge } from "../../ui/lot-status";
import { MarkBadge } from "../mark-badge";
import { shortened, type BoxLabel } from "./box-label";
import type { Size } from "./geometry";

export type BoxNode = Node<{
  box: Box;
  label: BoxLabel;
  isSelected: boolean;
  isLit: boolean;
  onSelect(): void;
}>;

const longestName = 19;
const letterWidth = 10.2;
const padding = 24;

const isActivity = ({ holds }: Box): boolean => holds === "activities";

export function sizeOf(box: Box, { title, material = "" }: BoxLabel): Size {
  const fitting = (letters: number, least: number): number =>
    Math.max(least, Math.ceil(Math.min(letters, longestName) * letterWidth) + padding);
  if (!isActivity(box)) {
    const width = fitting(Math.max(title.length, material.length * 0.9), box.mark ? 156 : 132);
    return { width, height: box.mark ? 108 : 84 };
  }
  const words = `${shortened(title, longestName * 2)} ${material}`.split(" ");
  const longestWord = Math.max(...words.map(({ length }) => length));
  return {
    width: fitting(longestWord * 0.8, box.count > 1 ? 112 : 80),
    height: material ? 84 : 72,
  };
}

export function BoxView({ id, data }: NodeProps<BoxNode>): ReactNode {
  const { box, label, isSelected, isLit, onSelect } = data;
  const flow = useReactFlow();
  const isFolded = box.count > 1;
  const isRun = isActivity(box);
  const wraps = isRun && label.title.includes(" ");

  return (
    <>
      <Handle type="target" position={Position.Left} isConnectable={false} className="invisible" />
      <button
        type="button"
        aria-pressed={isSelected}
        title={label.title}
        onClick={onSelect}
        onFocus={({ currentTarget }) => {
          if (!currentTarget.matches(":focus-visible")) return;
          const zoom = flow.getZoom();
          void flow.fitView({ nodes: [{ id }], minZoom: zoom, maxZoom: zoom });
        }}
        className={clsx(
          "pointer-events-auto flex size-full flex-col justify-center overflow-hidden px-2.5 text-ink",
          isRun
            ? "items-center rounded-3xl bg-sunken text-center text-sm leading-4"
            : "items-start gap-0.5 rounded-lg bg-surface text-left text-[0.9375rem] leading-5",
          box.isStart || isLit ? "border-2" : "border",
          isLit ? "border-focus" : box.isStart ? "border-ink" : "border-edge",
          box.mark && "border-dashed",
          isFolded && "shadow-[4px_4px_0_-1px_var(--color-surface),4px_4px_0_0_var(--color-edge)]",
          isSelected && "outline-3 outline-offset-2 outline-focus",
        )}
      >
        <span className="flex max-w-full items-center gap-1.5 font-semibold">
          {isFolded && <Layers className="size-4 shrink-0" />}
          <span className={wraps ? "line-clamp-3" : "truncate"}>
            {wraps ? label.title : shortened(label.title, longestName)}
          </span>
        </span>
        {label.material && (
          <span
            className={clsx(
              "max-w-full text-sm text-muted",
              isRun ? "line-clamp-3 leading-4" : label.status && "truncate",
            )}
          >
            {label.material}
          </span>
        )}
        {label.status && <LotStatusBadge status={label.status} />}
        {box.mark && !isRun && <MarkBadge {...{ [box.mark]: true }} />}
      </button>
      <Handle type="source" position={Position.Right} isConnectable={false} className="invisible" />
    </>
  );
}
