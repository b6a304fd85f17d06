import type { Polyline } from './decimate';

/** Points in a track: `along` in pixels, and `across` from 0 at the scale's left to 1 at its right. */
export interface Points {
  readonly along: number[];
  readonly across: number[];
}

export interface Shape {
  /** NaN breaks it. Where the curve is off scale, it runs along the track's edge. */
  readonly line: Points;
  /** Pieces too short to be seen as a line, such as one sample between two gaps. */
  readonly dots: Points;
  /** Marks on the edge that the curve went past. */
  readonly offScale: Points;
}

const SHORTEST_LINE = 2;
const MARK_SPACING = 12;
/** Stands for infinity, and for zero on a logarithmic scale. */
const FAR = 1e6;

const noPoints = (): Points => ({ along: [], across: [] });

function add(points: Points, along: number, across: number): void {
  points.along.push(along);
  points.across.push(across);
}

/** Fits a line into a track of `length` by `size` pixels. `place` gives a value's share of the scale. */
export function shapeOf(polyline: Polyline, place: (value: number) => number, length: number, size: number): Shape {
  const shape = { line: noPoints(), dots: noPoints(), offScale: noPoints() };
  const marked = new Set<number>();
  function mark(edge: number, from: number, to: number): void {
    const end = Math.min(length, Math.max(from, to));
    for (let along = Math.max(0, Math.min(from, to)); along <= end; along += MARK_SPACING) {
      const slot = 2 * Math.floor(along / MARK_SPACING) + edge;
      if (!marked.has(slot)) add(shape.offScale, along, edge);
      marked.add(slot);
    }
  }

  const dotted = new Set<number>();
  function dot(along: number, across: number): void {
    const cell = Math.floor(along / SHORTEST_LINE) * Math.ceil(size) + Math.floor((across * size) / SHORTEST_LINE);
    if (along > -SHORTEST_LINE && along < length + SHORTEST_LINE && !dotted.has(cell)) add(shape.dots, along, across);
    dotted.add(cell);
  }

  let pieceStart = 0;
  function endPiece(): void {
    const { along, across } = shape.line;
    if (pieceStart === along.length) return;
    const [startAlong, startAcross] = [along[pieceStart]!, across[pieceStart]!];
    let isShort = true;
    for (let point = pieceStart + 1; isShort && point < along.length; point++) {
      isShort = Math.hypot(along[point]! - startAlong, (across[point]! - startAcross) * size) < SHORTEST_LINE;
    }
    if (isShort) {
      along.length = across.length = pieceStart;
      dot(startAlong, startAcross);
    } else {
      add(shape.line, NaN, NaN);
    }
    pieceStart = along.length;
  }

  let lastAlong = NaN;
  let lastShare = NaN;
  polyline.values.forEach((value, point) => {
    const along = polyline.along[point]!;
    const share = Number.isNaN(value) ? NaN : Math.max(-FAR, Math.min(FAR, place(value)));
    if (Number.isNaN(share)) {
      endPiece();
    } else {
      let since = Number.isNaN(lastShare) ? along : lastAlong;
      for (const edge of share > lastShare ? [0, 1] : [1, 0]) {
        if (!((lastShare - edge) * (share - edge) < 0)) continue;
        const crossing = lastAlong + ((edge - lastShare) / (share - lastShare)) * (along - lastAlong);
        if (isPast(lastShare, edge)) mark(edge, lastAlong, crossing);
        add(shape.line, crossing, edge);
        since = crossing;
      }
      const inside = Math.max(0, Math.min(1, share));
      if (isPast(share, inside)) mark(inside, since, along);
      add(shape.line, along, inside);
    }
    lastAlong = along;
    lastShare = share;
  });
  endPiece();
  return shape;
}

/** A value that equals a limit is on the scale, even after a conversion of units has rounded it. */
function isPast(share: number, edge: number): boolean {
  return edge === 0 ? share < -1e-9 : edge === 1 && share > 1 + 1e-9;
}
