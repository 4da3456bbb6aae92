export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface LayoutRequest {
  boxes: (Size & { id: string })[];
  arrows: { id: string; from: string; to: string; labelWidth: number }[];
}

/** Boxes and arrows are in the order of the request. */
export interface Layout extends Size {
  boxes: (Point & Size)[];
  arrows: { points: Point[]; label: Point }[];
}
