import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { describeDiagnostic } from '@core/log';
import { readLogBytes, type ReadOptions } from '@main/formats/read';

/** A synthetic LAS 2.0 file. Each part can be replaced. */
export function las({
  version = 'VERS. 2.0 :\nWRAP. NO :',
  well = 'NULL. -999.25 : Null\nWELL. Test 1 : Well',
  curves = 'DEPT.M : Depth\nWFDE.G/CC : Density\nWTEP.DEGC : Temperature',
  more = '',
  data = '100.0 0.81 70.5\n100.5 -999.25 70.6\n101.0 0.83 -1.5\n',
} = {}) {
  return `~Version\n${version}\n~Well\n${well}\n~Curve\n${curves}\n${more}~A\n${data}`;
}

/** What `las()` holds. */
export const COLUMNS = [
  [100, 100.5, 101],
  [0.81, NaN, 0.83],
  [70.5, 70.6, -1.5],
];

/** Reads content, and gives its first log in a form that is easy to compare. */
export async function read(content: string | Uint8Array, options: ReadOptions = {}) {
  const file = await readLogBytes(typeof content === 'string' ? Buffer.from(content) : content, 'test', options);
  const log = file.logs[0]!;
  const all = [log.index, ...log.curves];
  return {
    file,
    log,
    columns: all.map(({ values }) => [...values]),
    titles: all.map(({ mnemonic, unit }) => `${mnemonic}|${unit}`),
    properties: all.map(({ quantity }) => quantity),
    warnings: file.diagnostics.filter(({ severity }) => severity === 'warning').map(describeDiagnostic),
  };
}

/** A string is shared text, and an object is a cell's attributes and content as they are. */
export type SheetCell = string | number | null | { attributes: string; content: string };

const STYLES = { date: 1, clock: 2, percent: 3, metres: 4 };

export function styled(style: keyof typeof STYLES, value: number): SheetCell {
  return { attributes: `s="${STYLES[style]}"`, content: `<v>${value}</v>` };
}

/** The parts of a synthetic workbook. A sheet whose name starts with a dot is hidden. */
export function workbookParts(sheets: Record<string, SheetCell[][]>): Record<string, string> {
  const strings: string[] = [];
  const cell = (value: SheetCell, column: number, row: number) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === null) return '';
    if (typeof value === 'number') return `<c ${place}><v>${value}</v></c>`;
    if (typeof value === 'string') return `<c ${place} t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c ${place} ${value.attributes}>${value.content}</c>`;
  };
  const names = Object.keys(sheets);
  const link = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  const entry = (name: string, at: number) =>
    `<sheet name="${name}" ${name[0] === '.' ? 'state="hidden"' : ''} r:id="s${at}"/>`;
  const parts = Object.values(sheets).map((rows, at) => {
    const xml = rows.map((cells, row) => `<row r="${row + 1}">${cells.map((v, c) => cell(v, c, row)).join('')}</row>`);
    return [`xl/s${at}.xml`, `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`];
  });
  const links = [...names.map((_, at) => link(`s${at}`, 'worksheet')), link('t', 'sharedStrings'), link('f', 'styles')];
  return {
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook><sheets>${names.map(entry).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/t.xml': `<sst>${strings.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`).join('')}</sst>`,
    'xl/f.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd hh:mm"/>' +
      '<numFmt numFmtId="165" formatCode="[Red]0.0 &quot;metres deep&quot;"/></numFmts>' +
      `<cellXfs>${[0, 164, 21, 9, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export function zip(parts: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(parts).map(([path, part]) => [path, typeof part === 'string' ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(entries), { mtime: '2020-01-01' });
}

export function xlsx(sheets: Record<string, SheetCell[][]>): Uint8Array {
  return zip(workbookParts(sheets));
}

/** A workbook of Excel 97, with one sheet. */
export function xls(rows: unknown[][]): Uint8Array {
  return write(utils.book_new(utils.aoa_to_sheet(rows), 'Log'), { bookType: 'biff8', type: 'buffer' });
}
