import { useEffect, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { LabelValues, Layout } from "@/lib/features/labels/schemas";
import { LabelPicture } from "./label-picture";

export interface Sheets {
  layout: Layout;
  labels: { values: LabelValues }[];
  copies: number;
}

/**
 * Opens the browser's print dialog on a page per label. The pages stay while this is rendered,
 * because some browsers lay them out only after `print` has returned.
 */
export function PrintSheets({ sheets }: { sheets: Sheets }): ReactNode {
  const { layout, labels, copies } = sheets;
  const [width, height] = [`${layout.widthMm}mm`, `${layout.heightMm}mm`];
  useEffect(() => window.print(), [sheets]);
  return createPortal(
    <div id="label-sheets">
      <style>{`
        @page { size: ${width} ${height}; margin: 0 }
        @media screen { #label-sheets { display: none } }
        @media print {
          html, html body { color-scheme: light; background: #fff !important; overflow: visible !important }
          body > :not(#label-sheets) { display: none !important }
          #label-sheets svg { display: block; width: ${width}; height: ${height}; break-inside: avoid }
          #label-sheets svg + svg { break-before: page }
        }
      `}</style>
      {labels.flatMap(({ values }, index) =>
        Array.from({ length: copies }, (_, copy) => (
          <LabelPicture key={`${index} ${copy}`} layout={layout} values={values} />
        )),
      )}
    </div>,
    document.body,
  );
}
