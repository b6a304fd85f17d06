import { countOf } from '@core/numbers';
import { Diagnostics, lineError, listOf, warning } from '../diagnostics';
import { clearIndexValue, clearValue } from '../nulls';
import type { RawFile, RawLog, ReadContext, Source } from '../reader';
import { splitWords } from '../text/cells';
import type { Column } from '../text/columns';
import { curvesOf, type Heading } from '../text/curves';
import { chooseDecoder } from '../text/encoding';
import { findItem, headerOf, headingsOf, numberOf, versionOf } from './header';
import { checkIndexUnit, checkRange } from './range';
import { LasScan, type DataSection } from './scan';
import { LOG, withoutNumber, type Section } from './sections';

export function isLas(preview: string): boolean {
  return /^[ \t]*~ ?([VWCA]|\w+_(Definition|Data|Parameter))/im.test(preview);
}

/** Gives each column a heading and each heading a column, where the curve section and the data differ in count. */
function match(defined: readonly Heading[], data: DataSection, context: ReadContext): [Heading[], Column[]] {
  const { section, columns } = data;
  const titled = data.names ?? splitWords(section.text).slice(1);
  const names = titled.length === columns.length ? titled : [];
  const counts = `The data has ${countOf(columns.length, 'column')} for ${countOf(defined.length, 'curve')}.`;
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

/** In files joined end to end, each data section has the header that follows the last ~Version before it. */
function sectionsAround(sections: readonly Section[], line: number): readonly Section[] {
  const starts = sections
    .filter(({ kind }) => kind === 'version')
    .map((section) => section.line)
    .slice(1);
  const [from, to] = [starts.filter((start) => start < line).at(-1) ?? 0, starts.find((start) => start > line)];
  return sections.filter((section) => section.line >= from && section.line < (to ?? Infinity));
}

function logOf(data: DataSection, all: readonly Section[], context: ReadContext): RawLog {
  const { section, definition } = data;
  const sections = sectionsAround(all, section.line);
  const header = headerOf(sections, section.subject, context.report);
  const defined = definition ? headingsOf(definition, versionOf(sections), context.report) : [];
  const [headings, columns] = match(defined, data, context);

  const nullValue = numberOf(findItem(header.well, 'NULL') ?? findItem(header.parameters, 'NULL'));
  if (nullValue !== undefined) {
    columns.forEach(({ values }, position) => (position === 0 ? clearIndexValue : clearValue)(values, nullValue));
  }
  const curves = curvesOf(headings, columns, context);
  if (curves[0] && withoutNumber(section.subject) === LOG && !columns[0]!.moments && !columns[0]!.words) {
    curves[0] = checkIndexUnit(curves[0], header.well, context);
    if (all.filter(({ kind, subject }) => kind === 'data' && withoutNumber(subject) === LOG).length === 1) {
      checkRange(curves[0], header.well, context);
    }
  }
  if (curves[0]?.values.length === 0) {
    context.report(warning('There are no rows of data.', 'The channels are empty.', section.line));
  }
  const name = /^[^\s|]+_data[^\s|]*/i.exec(section.text)?.[0].replace(/_data/i, '') ?? '';
  return { name, header, curves };
}

/** A header with no data section still tells its curves. */
function emptyData(sections: readonly Section[]): DataSection[] {
  const definition = sections.find(({ kind, subject }) => kind === 'definition' && subject === LOG);
  if (!definition) return [];
  const rows = definition.lines.find(({ text }) => /^[-+\d\s.,]+$/.test(text) && /\d\s+[-\d]/.test(text));
  if (rows) throw lineError(rows.number, 'Numbers follow the curves with no ~A line before them. Add that line.');
  const columns = headingsOf(definition, undefined).map(() => ({ values: new Float64Array(0) }));
  return [{ section: definition, definition, columns }];
}

export async function readLas(source: Source, context: ReadContext): Promise<RawFile> {
  const decode = await chooseDecoder(source.head, context);
  const firstWalk = new Diagnostics();
  let scan = await new LasScan({ ...context, report: firstWalk.report }).run(source, decode);
  if (scan.hasUndefinedData) scan = await new LasScan(context, scan.sections).run(source, decode);
  else firstWalk.list().forEach(context.report);

  const { sections } = scan;
  const version = versionOf(sections);
  const isLog = ({ section }: DataSection): number => Number(withoutNumber(section.subject) === LOG);
  const data = scan.data.length > 0 ? scan.data.sort((a, b) => isLog(b) - isLog(a)) : emptyData(sections);
  return {
    format: version === undefined ? 'LAS' : `LAS ${version.toFixed(1)}`,
    logs: data.map((each) => logOf(each, sections, context)).filter(({ curves }) => curves.length > 0),
  };
}
