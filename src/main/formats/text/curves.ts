import { summarise } from '@core/curve';
import { countOf } from '@core/numbers';
import { listOf, note, quote, warning } from '../diagnostics';
import type { RawCurve, ReadContext } from '../reader';
import type { Column } from './columns';
import { elapsedTime } from './times';

export type Heading = Omit<RawCurve, 'values'>;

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

/** Turns gathered columns into curves: numbers as they are, dates and times as elapsed seconds, and text left out. */
export function curvesOf(headings: readonly Heading[], columns: readonly Column[], context: ReadContext): RawCurve[] {
  const sorted = headings.map((heading, position): Sorted => {
    const column = columns[position]!;
    return { heading, name: heading.mnemonic || `Column ${position + 1}`, column, holds: contentOf(column) };
  });
  const texts = sorted.filter(({ holds }) => holds === 'words').map(({ name }) => name);
  if (texts.length > 0) context.report(warning(`Text cannot be used as a channel: ${listOf(texts)}.`, 'Left out.'));

  const usable = sorted.filter(({ holds }) => holds !== 'words');
  const timed = usable.filter(({ holds }) => holds === 'moments');
  const date = timed.find(({ column }) => !column.moments!.hasClock);
  const clock = date && timed.find(({ column }) => !column.moments!.hasDate);
  const pair = clock ? timed.filter((each) => each === date || each === clock) : [];
  if (clock) context.report(note(`${date.name} and ${clock.name} are one time.`, `Joined as ${pair[0]!.name}.`));

  return usable.flatMap((each, position): RawCurve[] => {
    const { heading, name, column, holds } = each;
    reportStrays(each, context);
    if (holds === 'numbers') return [{ ...heading, values: column.values }];
    if (each === pair[1]) return [];

    const parts = each === pair[0] ? { moments: date!.column.moments!, clock: clock!.column.moments } : {};
    const request = {
      moments: column.moments!,
      ...parts,
      unit: heading.unit,
      rows: column.values.length,
      isIndex: position === 0,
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
