import { useMemo, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { arrange } from "@/lib/features/labels/drawing/arrange";
import type { LabelValues, Layout } from "@/lib/features/labels/schemas";
import { useWording } from "../data/wording";

interface Props {
  layout: Layout;
  values: LabelValues;
}

export function LabelPicture({
  layout,
  values,
  className,
}: Props & { className?: string }): ReactNode {
  const t = useTranslations("labels");
  const wording = useWording();
  const { lines, barcode } = useMemo(
    () => arrange(layout, values, wording),
    [layout, values, wording],
  );
  return (
    <svg
      role="img"
      aria-label={t("pictureOf", { name: values.name })}
      viewBox={`0 0 ${layout.widthMm} ${layout.heightMm}`}
      className={className}
      textRendering="geometricPrecision"
    >
      <rect width="100%" height="100%" fill="#fff" />
      {lines.map(({ text, x, baseline, size }, index) => (
        <text key={index} x={x} y={baseline} fontSize={size} fontWeight={500} fill="#000">
          {text}
        </text>
      ))}
      <path
        transform={`matrix(${barcode.moduleWidth} 0 0 ${barcode.moduleHeight} ${barcode.x} ${barcode.y})`}
        d={barcode.marks
          .map(([x, y, across, down]) => `M${x} ${y}h${across}v${down}H${x}z`)
          .join("")}
        fill="#000"
      />
    </svg>
  );
}

export function LabelPreview(props: Props): ReactNode {
  return (
    <div className="flex justify-center rounded-lg bg-sunken p-3">
      <LabelPicture {...props} className="h-44 w-full drop-shadow-sm" />
    </div>
  );
}
