import type { JobControl } from '@core/job';
import type { Diagnostic, HeaderItem } from '@core/log';
import { quantitiesOfUnit } from '@core/units/units';
import { formatFor, oneLine, rowChunks } from '../output/rows';
import { renameColumns, tagsOf, type OutputColumn, type OutputTable } from '../output/table';
import { withTags } from '../tags';
import { LAYOUT_ITEM, RANGE_ITEM } from './header';

/** The items that LAS 2.0 requires in ~Well, with those that may stand in for each. */
const REQUIRED: readonly [description: string, ...mnemonics: string[]][] = [
  ['Company', 'COMP'],
  ['Well', 'WELL'],
  ['Field', 'FLD'],
  ['Location', 'LOC'],
  ['Province', 'PROV', 'CNTY', 'STAT', 'CTRY'],
  ['Service company', 'SRVC'],
  ['Log date', 'DATE'],
  ['Unique well ID', 'UWI', 'API'],
];
const WIDEST_ALIGNED = 40;

function item(mnemonic: string, unit: string, value: string, description: string): HeaderItem {
  return { mnemonic, unit, value, description };
}

function safeMnemonic(mnemonic: string): string {
  return oneLine(mnemonic).replace(/[\s.:]+|^[~#"']/g, '_');
}

function safeUnit(unit: string): string {
  const text = oneLine(unit).replace(/^\.(?!\d)|:$/g, '_');
  return text.replace(/\s+/g, quantitiesOfUnit(text).length > 0 ? '' : '_');
}

/** Readers take the last colon of a line as the start of its description, so a description can have none. */
function section(title: string, items: readonly HeaderItem[]): string[] {
  const rows = items.map(({ mnemonic, unit, value }) => [safeMnemonic(mnemonic), safeUnit(unit), oneLine(value)]);
  const widths = [0, 1, 2].map((field) =>
    rows.reduce((widest, row) => Math.min(WIDEST_ALIGNED, Math.max(widest, row[field]!.length)), 0),
  );
  const lines = rows.map((row, position) => {
    const [mnemonic, unit, value] = row.map((text, field) => text.padEnd(widths[field]!));
    const description = oneLine(items[position]!.description).replaceAll(':', ';');
    return ` ${mnemonic}.${unit}  ${value} : ${description}`.trimEnd();
  });
  return [title, ...lines];
}

/** The customary NULL, unless a sample has that very value. */
function chooseNull(columns: readonly OutputColumn[]): number {
  const isFree = (candidate: number): boolean => !columns.some(({ values }) => values.includes(candidate));
  let candidate = -999.25;
  for (let nines = 4; !isFree(candidate); nines++) candidate = nines < 10 ? 0.75 - 10 ** nines : candidate - 1;
  return candidate;
}

function wellItems({ unit, values }: OutputColumn, nullValue: number, { header, step }: OutputTable): HeaderItem[] {
  const bound = (value = NaN): string => String(Number.isFinite(value) ? value : nullValue);
  const kept = header.well.filter(({ mnemonic }) => !RANGE_ITEM.test(safeMnemonic(mnemonic)));
  const present = new Set(kept.map(({ mnemonic }) => mnemonic.toUpperCase()));
  const lacking = REQUIRED.filter(([, ...mnemonics]) => !mnemonics.some((mnemonic) => present.has(mnemonic)));
  return [
    item('STRT', unit, bound(values[0]), 'First index value'),
    item('STOP', unit, bound(values.at(-1)), 'Last index value'),
    item('STEP', unit, String(step.size), 'Step'),
    item('NULL', '', String(nullValue), 'Null value'),
    ...kept,
    ...lacking.map(([description, mnemonic]) => item(mnemonic!, '', '', description)),
  ];
}

/** A tilde at the start of a line would open a section. */
function otherLines(texts: readonly string[]): string[] {
  const lines = texts.filter(Boolean).flatMap((text) => text.split(/\r\n|[\r\n]/));
  return lines.map((line) =>
    line
      .replace(/[^\P{Cc}\t]|[\u200b\ufeff]/gu, ' ')
      .replace(/^(\s*)~/, '$1-~')
      .trimEnd(),
  );
}

export async function* lasChunks(
  table: OutputTable,
  report: (diagnostic: Diagnostic) => void,
  control: JobControl,
): AsyncGenerator<Uint8Array | string> {
  const columns = renameColumns(table.columns, safeMnemonic, report).map((each) => ({
    ...each,
    unit: safeUnit(each.unit),
  }));
  const nullValue = chooseNull(columns);
  const absent = String(nullValue);
  const formats = columns.map(({ mnemonic, values }, position) => {
    const format = formatFor(values);
    const titleWidth = Math.min(WIDEST_ALIGNED, mnemonic.length) + (position === 0 ? 3 : 0);
    return { ...format, width: Math.max(format.width, absent.length, titleWidth) };
  });
  const curveItems = columns.map((column, position) =>
    item(
      column.mnemonic,
      column.unit,
      column.apiCode ?? '',
      withTags(column.description, tagsOf(column, position === 0, nullValue)),
    ),
  );
  const { header, notes } = table;
  const { parameters, version = [], remarks = [] } = header;
  const other = otherLines([header.other, ...notes]);
  const titles = columns.map(({ mnemonic }, position) =>
    mnemonic.padStart(formats[position]!.width - (position ? 0 : 3)),
  );

  const lines = [
    ...section('~Version Information', [
      item('VERS', '', '2.0', 'CWLS log ASCII standard, version 2.0'),
      item('WRAP', '', 'NO', 'One line per step'),
      ...version.filter(({ mnemonic }) => !LAYOUT_ITEM.test(safeMnemonic(mnemonic))),
    ]),
    ...remarks.map((remark) => `# ${oneLine(remark)}`),
    ...section('~Well Information', wellItems(columns[0]!, nullValue, table)),
    ...section('~Curve Information', curveItems),
    ...(parameters.length > 0 ? section('~Parameter Information', parameters) : []),
    ...(other.length > 0 ? ['~Other Information', ...other] : []),
    `~A ${titles.join(' ')}`,
  ];
  yield `${lines.join('\r\n')}\r\n`;
  yield* rowChunks(formats, { separator: ' ', absent }, control);
}
