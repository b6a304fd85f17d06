import { Diagnostics, lineError, warning } from '../diagnostics';
import { clearIndexValue, clearValue } from '../nulls';
import type { RawFile, RawLog, ReadContext, Contents } from '../reader';
import { curvesOf } from '../text/curves';
import { chooseDecoder } from '../text/encoding';
import { findItem, headerOf, headingsOf, numberOf, versionOf } from './header';
import { matchColumns } from './match';
import { checkIndexUnit, checkRange } from './range';
import { LasScan, type DataSection } from './scan';
import { LOG, withoutNumber, type Section } from './sections';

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
  const { section, definition } = data;
  const sections = sectionsAround(all, section.line);
  const header = headerOf(sections, section.subject, context.report);
  const defined = definition ? headingsOf(definition, versionOf(sections), context.report) : [];
  const [headings, columns] = matchColumns(defined, data, context);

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

export async function readLas(contents: Contents, context: ReadContext): Promise<RawFile> {
  const decode = await chooseDecoder(contents.head, context);
  const firstWalk = new Diagnostics();
  let scan = await new LasScan({ ...context, report: firstWalk.report }).run(contents, decode);
  if (scan.hasUndefinedData) scan = await new LasScan(context, scan.sections).run(contents, decode);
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
