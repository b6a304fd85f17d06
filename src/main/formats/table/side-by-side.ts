import { sameValues } from '@core/curve';
import { quantityOfName } from '@core/recognise';
import type { Column } from '../text/columns';
import type { Heading } from '../text/curves';

/** A column of a table, with its place among the cells of a row. */
export interface Placed {
  readonly heading: Heading;
  readonly column: Column;
  readonly position: number;
}

const PASS_MARK =
  /(?<!\p{L})(down|dn|up|pass|run|station|main|repeat|(?<=[_ ])[dupr](?=\d)|[fm]pm|(ft|m)\/min)(?!\p{L})|[^\p{L}]+/giu;
const DEPTH_STEM = /^(md|dep|dept|depth|tdep|meas(ured)?depth|глуб(ина)?)$/;

/** A name without what tells its pass: "Depth_2" and "Up depth" are both "depth". */
function stemOf({ heading }: Placed): string {
  return heading.mnemonic.replace(PASS_MARK, '').toLowerCase();
}

/** Where the same index column comes again and again. Beryl numbers repeated names, so a time must repeat exactly. */
function indexesIn(placed: readonly Placed[]): number[] {
  const where = (test: (each: Placed) => boolean): number[] => placed.flatMap((each, at) => (test(each) ? at : []));
  const depth = placed.find((each) => DEPTH_STEM.test(stemOf(each)));
  // "MD" and "Depth" may be two depths of one log, unless its channels repeat too.
  const channels = placed.map(stemOf).filter((stem) => !DEPTH_STEM.test(stem));
  const repeats = new Set(channels).size * 2 <= channels.length;
  if (depth) return where((each) => (repeats ? DEPTH_STEM.test(stemOf(each)) : stemOf(each) === stemOf(depth)));
  const time = placed.find(({ heading }) => quantityOfName(heading.mnemonic, []) === 'time');
  return time ? where(({ heading }) => heading.mnemonic === time.heading.mnemonic) : [];
}

/** The columns of each pass, where several stand side by side, each with its own depth or time. Else all as one. */
export function passesIn(placed: readonly Placed[]): (readonly Placed[])[] {
  const indexes = indexesIn(placed);
  const [first = 0] = indexes;
  if (indexes.length < 2) return [placed];
  // The columns before the first index are its pass's own if the same ones come before every index.
  const isLedAlike = (index: number): boolean =>
    placed.slice(0, first).every((each, at) => stemOf(each) === stemOf(placed[index - first + at]!));
  const lead = indexes.every(isLedAlike) || indexes.at(-1) === placed.length - 1 ? first : 0;
  const starts = indexes.map((index, pass) => (pass === 0 ? 0 : index - lead));
  const passes = starts.map((start, pass) => placed.slice(start, starts[pass + 1]));
  if (passes.some((pass, at) => pass.length < 2 || !pass.includes(placed[indexes[at]!]!))) return [placed];

  const [own, ...others] = indexes.map((index) => placed[index]!);
  const isRestated = ({ heading, column }: Placed): boolean =>
    heading.unit !== own!.heading.unit || (!column.moments && sameValues(column.values, own!.column.values));
  const firstStems = new Set(passes[0]!.map(stemOf));
  const repeatsChannels = passes[1]!.filter((each) => firstStems.has(stemOf(each))).length > 1;
  // One log may give its depth twice, as in metres and in feet.
  return others.every(isRestated) && !repeatsChannels ? [placed] : passes;
}

/** A pass without the empty rows that a longer one beside it leaves at its end. */
export function withoutEmptyEnd(columns: readonly Column[]): Column[] {
  const lengthOf = ({ values, moments }: Column): number => {
    let rows = values.length;
    while (rows > 0 && Number.isNaN(values[rows - 1])) rows--;
    return Math.max(rows, moments?.dayFirst.length ?? 0);
  };
  const rows = Math.max(...columns.map(lengthOf));
  return columns.map((column) => ({ ...column, values: column.values.subarray(0, rows) }));
}
