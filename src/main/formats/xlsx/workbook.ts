import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { UserError } from '@core/errors';
import { pastLimit } from '../limits';
import { attribute, elements, firstElement, richText } from './xml';

/** Unpacked. A sheet is read in pieces; each other part is held as one string. */
const LARGEST_SHEET = 1_500_000_000;
const LARGEST_PART = 200_000_000;

export type NumberFormat = 'plain' | 'percent' | 'date' | 'clock' | 'date-time';

export interface SheetEntry {
  readonly name: string;
  readonly isHidden: boolean;
  readonly unpack: () => Buffer;
}

export interface Workbook {
  readonly sheets: readonly SheetEntry[];
  readonly strings: readonly string[];
  /** By a cell's style number. */
  readonly formats: readonly NumberFormat[];
  /** The days from the workbook's day 0 to 1970. */
  readonly epochDays: number;
}

export function damaged(): UserError {
  return new UserError('It is a damaged or incomplete workbook. Open it in Excel and save it again.');
}

function unpack(archive: Buffer, path: string, limit: number): Buffer | undefined {
  let parts: Uint8Array[];
  let isFound = false;
  try {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (isFound || name.replaceAll('\\', '/').toLowerCase() !== path.toLowerCase()) return false;
      if (originalSize > limit) throw pastLimit(limit, 'bytes in one part when unpacked', 'Save the sheet as CSV.');
      return (isFound = true);
    };
    parts = Object.values(unzipSync(archive, { filter }));
  } catch (error) {
    throw error instanceof UserError ? error : damaged();
  }
  return parts[0] && Buffer.from(parts[0].buffer, parts[0].byteOffset, parts[0].length);
}

function builtInFormat(id: number): NumberFormat {
  if (id === 9 || id === 10) return 'percent';
  if (id === 22) return 'date-time';
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'clock';
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'plain';
}

function customFormat(code: string): NumberFormat {
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const [hasDate, hasClock] = [/[dy]/i.test(bare), /[hs]/i.test(bare)];
  if (hasDate) return hasClock ? 'date-time' : 'date';
  return hasClock ? 'clock' : bare.includes('%') ? 'percent' : 'plain';
}

function formatsOf(styles: string): NumberFormat[] {
  const custom = new Map(
    Array.from(elements(firstElement(styles, 'numFmts')?.content ?? '', 'numFmt'), (format) => [
      attribute(format, 'numFmtId'),
      customFormat(attribute(format, 'formatCode') ?? ''),
    ]),
  );
  return Array.from(elements(firstElement(styles, 'cellXfs')?.content ?? '', 'xf'), (style) => {
    const id = attribute(style, 'numFmtId');
    return custom.get(id) ?? builtInFormat(Number(id));
  });
}

export function openWorkbook(archive: Buffer): Workbook {
  const text = (path = ''): string => unpack(archive, path, LARGEST_PART)?.toString('utf8') ?? '';
  const book = text('xl/workbook.xml');
  if (book === '') {
    throw new UserError('It is a zip archive, but no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.');
  }
  const links = Array.from(elements(text('xl/_rels/workbook.xml.rels'), 'Relationship'), (link) => ({
    id: attribute(link, 'Id'),
    type: posix.basename(attribute(link, 'Type') ?? ''),
    path: posix.resolve('/xl', attribute(link, 'Target') ?? '').slice(1),
  }));
  const partOfType = (wanted: string): string => text(links.find(({ type }) => type === wanted)?.path);

  const sheets = Array.from(elements(book, 'sheet')).flatMap((sheet): SheetEntry[] => {
    const link = links.find(({ id }) => id === attribute(sheet, 'id'));
    if (!link) throw damaged();
    const unpackSheet = (): Buffer => {
      const bytes = unpack(archive, link.path, LARGEST_SHEET);
      if (!bytes) throw damaged();
      return bytes;
    };
    const isHidden = /hidden/i.test(attribute(sheet, 'state') ?? '');
    return link.type === 'worksheet' ? [{ name: attribute(sheet, 'name') ?? '', isHidden, unpack: unpackSheet }] : [];
  });
  return {
    sheets,
    strings: Array.from(elements(partOfType('sharedStrings'), 'si'), ({ content }) => richText(content)),
    formats: formatsOf(partOfType('styles')),
    epochDays: /date1904=["'](1|true)/.test(book) ? 24_107 : 25_569,
  };
}
