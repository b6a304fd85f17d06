import type { Points } from './shape';

/** Where a line is across its track at each whole pixel along it, or NaN where it is not drawn. */
function byPixel({ along, across }: Points, length: number): Float64Array {
  const places = new Float64Array(Math.ceil(length) + 1).fill(NaN);
  for (let point = 1; point < along.length; point++) {
    const [start, end] = [along[point - 1]!, along[point]!];
    const last = Math.min(places.length - 1, Math.floor(Math.max(start, end)));
    for (let pixel = Math.max(0, Math.ceil(Math.min(start, end))); pixel <= last; pixel++) {
      const share = end === start ? 1 : (pixel - start) / (end - start);
      places[pixel] = across[point - 1]! + share * (across[point]! - across[point - 1]!);
    }
  }
  return places;
}

/** The outlines of the area between a line and another, or a share of the scale. NaN parts one from the next. */
export function areaBetween(line: Points, other: Points | number, length: number): Points {
  const near = byPixel(line, length);
  const far = typeof other === 'number' ? near.map(() => other) : byPixel(other, length);
  const outline: Points = { along: [], across: [] };
  let run: number[] = [];
  for (let pixel = 0; pixel <= near.length; pixel++) {
    if (pixel < near.length && !Number.isNaN(near[pixel]! + far[pixel]!)) run.push(pixel);
    else if (run.length > 0) {
      const back = [...run].reverse();
      outline.along.push(...run, ...back, NaN);
      outline.across.push(...run.map((at) => near[at]!), ...back.map((at) => far[at]!), NaN);
      run = [];
    }
  }
  return outline;
}
