import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { UserError } from '@core/errors';
import { pastLimit } from '../limits';
import { damaged, epochDaysOf, formatOfCode, type NumberFormat, type Sheet, type Workbook } from './workbook';
import { sheetPieces } from './xlsx-sheet';
import { cellText, isRun, localName, visit, type Attributes } from './xml';

/** Unpacked. A sheet's rows are not kept, but what the other parts hold is. */
const LARGEST_SHEET = 1_500_000_000;
const LARGEST_PART = 200_000_000;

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

function formatsOf(styles: Buffer | undefined): NumberFormat[] {
  const custom = new Map<string | undefined, NumberFormat>();
  const ids: (string | undefined)[] = [];
  visit(styles, {
    open(name, { numFmtId, formatCode = '' }, parents) {
      if (name === 'numFmt' && parents.at(-1) === 'numFmts') custom.set(numFmtId, formatOfCode(formatCode));
      if (name === 'xf' && parents.at(-1) === 'cellXfs') ids.push(numFmtId);
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(Number(id)));
}

function stringsOf(xml: Buffer | undefined): string[] {
  const strings: string[] = [];
  const runs: string[] = [];
  visit(xml, {
    close(name, text, parents) {
      if (isRun(name, parents)) runs.push(text);
      if (name === 'si') strings.push(cellText(runs.splice(0).join('')));
    },
  });
  return strings;
}

/** The attributes of each element of one name. */
function elementsOf(xml: Buffer | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visit(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
  return found;
}

export function openXlsx(archive: Buffer): Workbook {
  const part = (path = ''): Buffer | undefined => unpack(archive, path, LARGEST_PART);
  const book = part('xl/workbook.xml');
  if (!book) {
    throw new UserError('It is a zip archive, but no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.');
  }
  const links = elementsOf(part('xl/_rels/workbook.xml.rels'), 'Relationship').map(({ Id, Type, Target }) => ({
    id: Id,
    type: posix.basename(Type ?? ''),
    path: posix.resolve('/xl', Target ?? '').slice(1),
  }));
  const partOfType = (wanted: string): Buffer | undefined => part(links.find(({ type }) => type === wanted)?.path);
  const shared = {
    strings: stringsOf(partOfType('sharedStrings')),
    formats: formatsOf(partOfType('styles')),
    epochDays: epochDaysOf(elementsOf(book, 'workbookPr').some(({ date1904 }) => /^(1|true)$/.test(date1904 ?? ''))),
  };

  const sheets = elementsOf(book, 'sheet').flatMap((sheet): Sheet[] => {
    const [, linkId] = Object.entries(sheet).find(([attribute]) => localName(attribute) === 'id') ?? [];
    const link = links.find(({ id }) => id === linkId);
    if (!link) throw damaged();
    const pieces: Sheet['pieces'] = () => {
      const xml = unpack(archive, link.path, LARGEST_SHEET);
      if (!xml?.length) throw damaged();
      return sheetPieces(xml, shared);
    };
    const isHidden = /hidden/i.test(sheet.state ?? '');
    return link.type === 'worksheet' ? [{ name: sheet.name ?? '', isHidden, pieces }] : [];
  });
  return { sheets, epochDays: shared.epochDays };
}
