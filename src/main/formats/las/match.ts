import { countOf } from '@core/numbers';
import { lineError, listOf, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { splitWords } from '../text/cells';
import type { Column } from '../text/columns';
import type { Heading } from '../text/curves';
import type { DataSection } from './scan';

/** Gives each column a heading and each heading a column, where the curve section and the data disagree. */
export function matchColumns(
  defined: readonly Heading[],
  data: DataSection,
  context: ReadContext,
): [Heading[], Column[]] {
  const { section, columns } = data;
  const titled = data.names ?? splitWords(section.text).slice(1);
  const names = titled.length === columns.length ? titled : [];
  const counts = `The data has ${countOf(columns.length, 'column')} for ${countOf(defined.length, 'curve')}.`;
  const titles = names.map((name) => name.toUpperCase());
  const places = defined.map(({ mnemonic }) => titles.indexOf(mnemonic.toUpperCase()));
  const isReordered =
    !places.includes(-1) && new Set(places).size === places.length && places.some((place, at) => place !== at);
  if (isReordered && columns.length === defined.length) {
    const problem = `The names over the columns (${listOf(names)}) are not in the order of the curve section.`;
    context.report(warning(problem, 'Read in the order of the curve section. Check which is right.', section.line));
  } else if (isReordered) {
    context.report(warning(counts, 'Matched by the names over the columns.', section.line));
    return [
      names.map((mnemonic, at) => defined[places.indexOf(at)] ?? { mnemonic, unit: '', description: '' }),
      [...columns],
    ];
  }
  if (columns.length >= defined.length) {
    if (columns.length > defined.length) {
      const problem = defined.length === 0 ? 'There is no curve section.' : counts;
      const action =
        defined.length === 0 ? 'The columns have no units.' : 'The curves are taken to be the first columns.';
      context.report(warning(problem, action, section.line));
    }
    const unnamed = (position: number): Heading => ({ mnemonic: names[position] ?? '', unit: '', description: '' });
    return [columns.map((_, position) => defined[position] ?? unnamed(position)), [...columns]];
  }

  // The names over the columns, if they are all curves, tell which curves are missing.
  const mnemonics = defined.map(({ mnemonic }) => mnemonic.toUpperCase());
  const byName = names.map((name) => mnemonics.indexOf(name.toUpperCase()));
  const isNamed = new Set(byName).size === columns.length && byName[0] === 0 && !byName.includes(-1);
  const placed = defined.map((_, position) => columns[isNamed ? byName.indexOf(position) : position]);
  const missing = defined.filter((_, position) => !placed[position]).map(({ mnemonic }) => mnemonic);
  const rows = columns[0]?.values.length ?? 0;
  if (rows * missing.length > 10_000_000) throw lineError(section.line, `${counts} Mend the curve section.`);
  const rule = isNamed ? 'Matched by the names over the columns' : 'Matched in order, which needs checking';
  context.report(warning(counts, `${rule}; no data for ${listOf(missing)}.`, section.line));
  return [[...defined], placed.map((column) => column ?? { values: new Float64Array(rows).fill(NaN) })];
}
