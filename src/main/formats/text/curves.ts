import { summarise } from '@core/curve';
import { countOf } from '@core/numbers';
import { listOf, note, quote, warning } from '../diagnostics';
import type { RawCurve, ReadContext } from '../reader';
import type { Column } from './columns';
import { statedOrder } from './date-format';
import { DAY_MS } from './dates';
import { EXCEL_EPOCH_DAYS, withStamps } from './stamps';
import { elapsedTime } from './times';

export interface Heading extends Omit<RawCurve, 'values'> {
  /** How its values are written, where the file has a field for that. */
  readonly format?: string;
}

/** What a file tells about all its columns. */
export interface Setting {
  readonly lineOf: (row: number) => number;
  /** Text that may state the format of its dates. */
  readonly format?: string;
  /** The days from a workbook's day 0 to 1970. */
  readonly epochDays?: number;
}

/** A time since the start looks like a time of day. */
const DURATION = /elaps|delta|duration|^(dt|etime?)$/i;

interface Sorted {
  readonly heading: Heading;
  readonly name: string;
  readonly column: Column;
  readonly holds: 'numbers' | 'moments' | 'words';
}

function contentOf({ values, words, moments }: Column): Sorted['holds'] {
  if (!words && !moments) return 'numbers';
  const numbers = values.length - summarise(values).absent;
  const [wordCount, momentCount] = [words?.count ?? 0, moments?.count ?? 0];
  if (numbers >= wordCount && numbers >= momentCount) return 'numbers';
  return momentCount >= wordCount ? 'moments' : 'words';
}

function reportStrays({ name, column, holds }: Sorted, context: ReadContext): void {
  const strays = [column.noValue, column.words, holds === 'numbers' ? column.moments : undefined];
  for (const stray of strays) {
    if (!stray) continue;
    const cells = stray.count === 1 ? '' : `, in ${countOf(stray.count, 'row')} with such text`;
    const problem = `${name} has ${stray.text ? quote(stray.text) : 'a date'} in place of a value${cells}.`;
    context.report(warning(problem, 'Read as absent.', stray.line));
  }
  const numbers = holds === 'moments' ? column.values.length - summarise(column.values).absent : 0;
  if (numbers > 0)
    context.report(warning(`${name} has ${countOf(numbers, 'number')} among its dates.`, 'Read as absent.'));
}

/** Spreadsheets write a midnight after a date that has no time. */
function isDateAlone({ moments }: Column): boolean {
  const isMidnight = (time: number): boolean => Number.isNaN(time) || time % DAY_MS === 0;
  return (
    moments!.hasDate &&
    (!moments!.hasClock || (moments!.dayFirst.every(isMidnight) && moments!.monthFirst.every(isMidnight)))
  );
}

/** Turns gathered columns into curves: numbers as they are, dates and times as elapsed seconds, and text left out. */
export function curvesOf(
  headings: readonly Heading[],
  gathered: readonly Column[],
  setting: Setting,
  context: ReadContext,
): RawCurve[] {
  const { lineOf, epochDays = EXCEL_EPOCH_DAYS } = setting;
  const columns = [...gathered];
  let hasDates = columns.some(({ moments }) => moments?.hasDate);
  headings.forEach((heading, position) => {
    columns[position] = withStamps(heading, columns[position]!, { lineOf, epochDays, hasDates }, context);
    hasDates ||= columns[position].moments?.hasDate === true;
  });
  const sorted = headings.map((heading, position): Sorted => {
    const column = columns[position]!;
    return { heading, name: heading.mnemonic || `Column ${position + 1}`, column, holds: contentOf(column) };
  });
  const texts = sorted.filter(({ holds }) => holds === 'words').map(({ name }) => name);
  if (texts.length > 0) context.report(warning(`Text cannot be used as a channel: ${listOf(texts)}.`, 'Left out.'));

  const usable = sorted.filter(({ holds }) => holds !== 'words');
  const timed = usable.filter(({ holds }) => holds === 'moments');
  const date = timed.find(({ column }) => isDateAlone(column));
  const clocks = timed.filter(({ column }) => !column.moments!.hasDate);
  const clock = date && (clocks.find(({ name }) => !DURATION.test(name)) ?? clocks[0]);
  const pair = clock ? timed.filter((each) => each === date || each === clock) : [];
  if (clock) context.report(note(`${date.name} and ${clock.name} are one time.`, `Joined as ${pair[0]!.name}.`));

  return usable.flatMap((each, position): RawCurve[] => {
    const { heading, name, column, holds } = each;
    reportStrays(each, context);
    if (holds === 'numbers') return [{ ...heading, values: column.values }];
    if (each === pair[1]) return [];

    const parts = each === pair[0] ? { moments: date!.column.moments!, clock: clock!.column.moments } : {};
    const { unit, mnemonic, format, description: about } = (each === pair[0] ? date! : each).heading;
    const request = {
      order: [unit, mnemonic, format, about, setting.format].map((text) => statedOrder(text ?? '')).find(Boolean),
      moments: column.moments!,
      ...parts,
      unit: heading.unit,
      rows: column.values.length,
      isIndex: position === 0,
      lineOf,
    };
    const time = elapsedTime(name, request, context);
    if (!time) return [];
    const description = [heading.description, `Seconds since ${time.since}`].filter(Boolean).join('. ');
    return [
      {
        mnemonic: heading.mnemonic,
        unit: 's',
        quantity: 'time',
        description,
        origin: time.origin,
        values: time.values,
      },
    ];
  });
}
