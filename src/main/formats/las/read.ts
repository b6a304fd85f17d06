import { Diagnostics, lineError, warning } from '../diagnostics';
import { clearIndexValue, clearValue } from '../nulls';
import type { RawFile, RawLog, ReadContext, Contents } from '../reader';
import { curvesOf } from '../text/curves';
import { chooseDecoder } from '../text/encoding';
import { definitionsOf } from './definition';
import { findItem, headerOf, numberOf, versionOf } from './header';
import { placeIndex } from './index-column';
import { matchColumns } from './match';
import { checkIndexUnit, checkRange, fitsRange } from './range';
import { LasScan, type DataSection } from './scan';
import { isRowOfValues, LOG, withoutNumber, type Section } from './sections';

export function isLas(preview: string): boolean {
  return /^[ \t]*~ ?([VWCA]|\w+_(Definition|Data|Parameter))/im.test(preview);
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
  const { section, lineOf } = data;
  const sections = sectionsAround(all, section.line);
  const header = headerOf(sections, section.subject, data.curves, context.report);
  const isLog = withoutNumber(section.subject) === LOG;
  const rangeColumn = isLog ? data.columns.findIndex(({ values }) => fitsRange(values, header.well)) : -1;
  const matched = matchColumns(data, rangeColumn, context);
  const { headings, columns } = isLog ? placeIndex(matched, header.well, section.line, context) : matched;

  const declaredNull = numberOf(findItem(header.well, 'NULL') ?? findItem(header.parameters, 'NULL'));
  if (declaredNull !== undefined) {
    columns.forEach(({ values }, position) => (position === 0 ? clearIndexValue : clearValue)(values, declaredNull));
  }
  const curves = curvesOf(headings, columns, { lineOf, format: findItem(header.well, 'STRT')?.unit }, context);
  if (curves[0] && isLog && curves[0].values === columns[0]!.values && !columns[0]!.words) {
    curves[0] = checkIndexUnit(curves[0], header.well, context);
    if (all.filter(({ kind, subject }) => kind === 'data' && withoutNumber(subject) === LOG).length === 1) {
      checkRange(curves[0], header.well, context);
    }
  }
  if (curves[0]?.values.length === 0) {
    context.report(warning('There are no rows of data.', 'The channels are empty.', section.line));
  }
  const name = /^[^\s|]+_data[^\s|]*/i.exec(section.text)?.[0].replace(/_data/i, '') ?? '';
  return { name, header, curves, declaredNull, placeOf: (row) => `line ${lineOf(row)}` };
}

/** A header with no data section still tells its curves. */
function emptyData(sections: readonly Section[], { report }: ReadContext): DataSection[] {
  const definition = sections.find(({ kind, subject }) => kind === 'definition' && subject === LOG);
  if (!definition) return [];
  const rows = definition.lines.find(({ text }) => isRowOfValues(text));
  if (rows) throw lineError(rows.number, 'Numbers follow the curves with no ~A line before them. Add that line.');
  const { headings: curves, explain } = definitionsOf(definition, [], versionOf(sections))[0]!;
  explain(report);
  const columns = curves.map(() => ({ values: new Float64Array(0) }));
  return [{ section: definition, curves, columns, titleLines: [], lineOf: () => definition.line }];
}

export async function readLas(contents: Contents, context: ReadContext): Promise<RawFile> {
  const decode = await chooseDecoder(contents, context);
  const firstWalk = new Diagnostics();
  let scan = await new LasScan({ ...context, report: firstWalk.report }).run(contents, decode);
  if (scan.hasUndefinedData) scan = await new LasScan(context, scan.sections).run(contents, decode);
  else firstWalk.list().forEach(context.report);

  const { sections } = scan;
  const version = versionOf(sections);
  const isLog = ({ section }: DataSection): number => Number(withoutNumber(section.subject) === LOG);
  const data = scan.data.length > 0 ? scan.data.sort((a, b) => isLog(b) - isLog(a)) : emptyData(sections, context);
  return {
    format: version === undefined ? 'LAS' : `LAS ${version.toFixed(1)}`,
    logs: data.map((each) => logOf(each, sections, context)).filter(({ curves }) => curves.length > 0),
  };
}
