/* eslint-disable no-control-regex -- file signatures are made of control characters */
import { UserError } from '@core/errors';
import { isDlis } from './dlis/detect';
import type { Workbook } from './excel/workbook';
import { isLas, readLas } from './las/read';
import { LIMITS, pastLimit } from './limits';
import { isLis } from './lis/detect';
import type { FormatReader, Contents } from './reader';
import { previewText } from './text/encoding';

/** Files that people mistake for logs, by how they start. */
const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^LASF/, 'It is a LiDAR point cloud, which shares the extension .las with well logs. Choose a well log.'],
  [/^%PDF-/, 'It is a PDF document. Ask for the log as LAS, LIS or DLIS.'],
  [/^(\x1f\x8b|7z\xbc\xaf|Rar!)/, 'It is a compressed archive. Unpack it first.'],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'It is UTF-32 text. Save it as UTF-8.'],
];

function isBinary(preview: string): boolean {
  const start = preview.slice(0, 2000).replace(/(?<!\0)\0+$/, '');
  return (start.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0) > start.length / 50;
}

async function workbookReader(open: (bytes: Buffer) => Workbook): Promise<FormatReader> {
  const { readWorkbook } = await import('./excel/read');
  return async (contents, context) => readWorkbook(open(await contents.bytes()), context);
}

/** The reader for a file, by its content. All but the commonest are loaded only when they are needed. */
export async function readerFor({ head, size }: Contents): Promise<FormatReader> {
  const start = head.toString('latin1', 0, 8);
  const refusal = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (refusal) throw new UserError(refusal[1]);
  if (start.startsWith('PK\x03\x04')) return workbookReader((await import('./excel/xlsx')).openXlsx);
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    if (size > LIMITS.xlsBytes) throw pastLimit(LIMITS.xlsBytes, 'bytes as an .xls file', 'Save it as .xlsx.');
    return workbookReader((await import('./excel/xls')).openXls);
  }
  if (isDlis(head)) return (await import('./dlis/read')).readDlis;
  if (isLis(head)) return (await import('./lis/read')).readLis;

  const preview = previewText(head);
  if (isBinary(preview))
    throw new UserError(
      'It is not a format that Beryl reads: LAS, LIS, DLIS, JSON, an Excel workbook or a text table.',
    );
  if (/^\s*[[{][\s[{]*("[^"]*"\s*:|[\]}\s]*$)/.test(preview)) return (await import('./json/read')).readJson;
  if (isLas(preview)) return readLas;
  if (/"curves"\s*:\s*\[/.test(preview)) {
    throw new UserError('It is JSON with other text before it. Take out all that comes before the first bracket.');
  }
  if (/^\s*<[?!a-z]/i.test(preview)) {
    throw new UserError('It is XML or HTML. Save the log as LAS, .xlsx or CSV.');
  }
  return (await import('./table/read')).readTable;
}
