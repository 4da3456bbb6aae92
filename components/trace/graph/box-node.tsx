import { Handle, Position, useReactFlow, type Node, type NodeProps } from "@xyflow/react";
import clsx from "clsx";
import { Layers } from "lucide-react";
import type { ReactNode } from "react";
import { LotStatusBadge } from "../../ui/lot-status";
import { shortened, type BoxLabel } from "./box-label";
import type { Box } from "./fold";
import type { Size } from "./geometry";

export type BoxNode = Node<{
  box: Box;
  label: BoxLabel;
  isSelected: boolean;
  onSelect(): void;
}>;

const longestName = 19;
const letterWidth = 10.2;
const padding = 24;

const isActivity = ({ items, isBeyond }: Box): boolean => !isBeyond && !items[0].lot;

export function sizeOf(box: Box, { title, material = "" }: BoxLabel): Size {
  const fitting = (letters: number, least: number): number =>
    Math.max(least, Math.ceil(Math.min(letters, longestName) * letterWidth) + padding);
  if (!isActivity(box)) {
    return { width: fitting(Math.max(title.length, material.length * 0.9), 132), height: 84 };
  }
  const words = `${shortened(title, longestName * 2)} ${material}`.split(" ");
  const longestWord = Math.max(...words.map(({ length }) => length));
  return {
    width: fitting(longestWord * 0.8, box.items.length > 1 ? 112 : 80),
    height: material ? 84 : 72,
  };
}

export function BoxView({ id, data }: NodeProps<BoxNode>): ReactNode {
  const { box, label, isSelected, onSelect } = data;
  const flow = useReactFlow();
  const isFolded = box.items.length > 1 || box.isBeyond;
  const isRun = isActivity(box);
  const wraps = box.isBeyond || (isRun && label.title.includes(" "));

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
          box.items[0].depth === 0 ? "border-2 border-ink" : "border border-edge",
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
      </button>
      <Handle type="source" position={Position.Right} isConnectable={false} className="invisible" />
    </>
  );
}
