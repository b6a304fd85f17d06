import type { HeaderItem } from '@core/log';
import { quantityOfName } from '@core/recognise';
import { isKnownUnit } from '@core/units/units';
import { quote, warning } from '../diagnostics';
import { LIMITS } from '../limits';
import type { ReadContext } from '../reader';
import { splitTags } from '../tags';
import type { Heading } from '../text/curves';
import type { SourceLine } from '../text/lines';
import { parseHeaderLine } from './header-line';
import type { Section } from './sections';

/** How much a line of the curve section looks like a curve. The data decides on those between the two ends. */
const LIKENESS = { never: 0, phrase: 1, label: 2, word: 3, name: 4, dotted: 5, sure: 6 };
/** The least likeness that each reading asks for. The first stands when the data fits none. */
const THRESHOLDS = [LIKENESS.name, LIKENESS.dotted, LIKENESS.sure, LIKENESS.word, LIKENESS.label, LIKENESS.phrase];
const COUNTED = /^(.+)\[(\d+)\]$/;

interface Entry {
  readonly source: SourceLine;
  readonly item: HeaderItem;
  readonly likeness: number;
}

/** One way to read a curve section. */
export interface Definition {
  readonly headings: readonly Heading[];
  /** Says which lines this reading leaves out, and which it takes in doubt. */
  readonly explain: (report: ReadContext['report']) => void;
}

function likenessOf({ mnemonic, unit, value }: HeaderItem, text: string): number {
  const [hasDot, hasColon] = [/^[^:]*\.|^\S+\s*\.[^:]*:/.test(text), text.includes(':')];
  const words = mnemonic.split(/\s+/).length;
  const isName = words === 1 && (!/\p{Ll}/u.test(mnemonic) || quantityOfName(mnemonic, []) !== undefined);
  // Where a curve has nothing or an API code, a sentence goes on.
  const isPlain = !/\p{L}{2}/u.test(value);
  const hasUnit = unit !== '' && isKnownUnit(unit);
  if (hasDot && hasColon && (hasUnit || (words === 1 && isPlain))) return LIKENESS.sure;
  if (hasDot && hasColon) return words === 1 || isPlain ? LIKENESS.dotted : LIKENESS.phrase;
  if (/^([-=_*;!%(']|\/\/)/.test(text) && !hasUnit) return LIKENESS.never;
  if (hasDot && isPlain && unit !== '' && isName) return LIKENESS.sure;
  if (hasDot && isPlain && unit !== '' && words < 4) return LIKENESS.dotted;
  if (!/\p{L}/u.test(mnemonic) || words > 2 || !isPlain) return LIKENESS.never;
  if (words > 1)
    return /\p{L}{2}$/u.test(mnemonic) && isKnownUnit(mnemonic.split(/\s+/)[1]!) ? LIKENESS.label : LIKENESS.phrase;
  if (hasColon) return quantityOfName(mnemonic, []) ? LIKENESS.word : isName ? LIKENESS.label : LIKENESS.phrase;
  return isName ? LIKENESS.name : LIKENESS.word;
}

function entriesOf({ lines, remarks }: Section, titles: readonly string[]): Entry[] {
  const titled = new Set(titles.map((title) => title.toUpperCase()));
  // A line with a tilde that was taken for a remark may after all have ended the section.
  const end = remarks.find(({ text }) => text.startsWith('~'))?.number ?? Infinity;
  return lines.map((source): Entry => {
    const text = source.text.trim();
    const item = parseHeaderLine(text, 'curve') ?? { mnemonic: text, unit: '', value: '', description: '' };
    const likeness = Math.min(likenessOf(item, text), source.number > end ? LIKENESS.dotted : LIKENESS.sure);
    // A label such as "SPIN: the fullbore" has a title's name too, so only a line that stands alone for it gains.
    return { source, item, likeness: likeness + (likeness > 0 && titled.has(item.mnemonic.toUpperCase()) ? 0.5 : 0) };
  });
}

function headingOf({ item: { mnemonic, unit, value, description } }: Entry, version = 2): Heading {
  // LAS 3.0 puts a format and associations after the description.
  const [suffix = '', format] = (version < 3 ? null : /\{([^{}]*)\}\s*(\|[^|]*)?$/.exec(description)) ?? [];
  const { text, tags } = splitTags(description.slice(0, description.length - suffix.length).trim());
  return { mnemonic, unit, apiCode: value, description: text, format, ...tags };
}

/** FING[3] is the third of an array beside FING[2]. Alone, it may stand for three columns. */
function expandCounts(headings: readonly Heading[]): readonly Heading[] {
  const parts = headings.map(({ mnemonic }) => COUNTED.exec(mnemonic) ?? []);
  const uses = new Map<string | undefined, number>();
  for (const [, stem] of parts) uses.set(stem, (uses.get(stem) ?? 0) + 1);
  const counts = parts.map(([, stem, count]) => (stem && uses.get(stem) === 1 ? Math.max(1, Number(count)) : 1));
  if (counts.reduce((sum, count) => sum + count, 0) > LIMITS.channels) return headings;
  return headings.flatMap((heading, at) =>
    counts[at] === 1
      ? heading
      : Array.from({ length: counts[at]! }, (_, n) => ({ ...heading, mnemonic: `${parts[at]![1]}[${n + 1}]` })),
  );
}

function explain(entries: readonly Entry[], least: number, report: ReadContext['report']): void {
  const hasSure = entries.some(({ likeness }) => likeness >= LIKENESS.sure);
  for (const { source, likeness } of entries) {
    const text = quote(source.text.trim());
    if (likeness < least) report(warning(`${text} is no curve.`, 'Left out.', source.number));
    else if (hasSure && likeness < LIKENESS.dotted) {
      report(warning(`${text} is not written as a curve.`, 'Taken as one. Check the columns.', source.number));
    }
  }
}

/** The readings of a curve section, the likeliest first. `titles` are the words over the data's columns. */
export function definitionsOf(section: Section, titles: readonly string[], version?: number): Definition[] {
  const entries = entriesOf(section, titles);
  const hasCurves = entries.some(({ likeness }) => likeness >= LIKENESS.dotted);
  const thresholds = (hasCurves ? THRESHOLDS : [LIKENESS.phrase, ...THRESHOLDS]).flatMap((each) => [each, each + 0.5]);
  const counts = new Set<number>();
  return thresholds.flatMap((least): Definition[] => {
    const taken = entries.filter(({ likeness }) => likeness >= Math.min(least, LIKENESS.sure));
    if (counts.has(taken.length)) return [];
    counts.add(taken.length);
    const headings = taken.map((entry) => headingOf(entry, version));
    const expanded = expandCounts(headings);
    return (expanded.length > headings.length ? [headings, expanded] : [headings]).map((each) => ({
      headings: each,
      explain: (report) => explain(entries, Math.min(least, LIKENESS.sure), report),
    }));
  });
}
