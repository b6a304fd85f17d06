import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { UserError } from '@core/errors';
import { note, quote, warning } from '../diagnostics';
import type { Contents, ReadContext } from '../reader';

/** Turns one line's bytes into text. Digits, separators and line ends are ASCII in every encoding it is used for. */
export type Decode = (bytes: Buffer) => string;

export type WideEncoding = 'utf-16le' | 'utf-16be';

/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}

/** UTF-8 where it is valid, else Windows-1252. A file that two programs have edited may hold both. */
export function decodeText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (text) => {
    const run = Buffer.from(text, 'latin1');
    return isUtf8(run) ? run.toString('utf8') : decodeWindows1252(run);
  });
}

/** UTF-16 shows by its byte-order mark, or by a zero beside each ASCII character. */
export function wideEncodingOf(head: Buffer): WideEncoding | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length >> 1, 1000);
  let little = 0;
  let big = 0;
  for (let at = 0; at < 2 * pairs; at += 2) {
    if (head[at]! >= 9 && head[at + 1] === 0) little++;
    if (head[at] === 0 && head[at + 1]! >= 9) big++;
  }
  if (Math.max(little, big) <= pairs * 0.6) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

export function utf8MarkLength(head: Buffer): number {
  return head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0;
}

/** The start of a file as text, good enough to tell its format. */
export function previewText(head: Buffer): string {
  const wide = wideEncodingOf(head);
  return wide ? new TextDecoder(wide).decode(head) : head.toString('latin1', utf8MarkLength(head));
}

/** The DOS code pages of western countries, which the web's decoder lacks. */
async function dosDecoderFor(label: string): Promise<Decode> {
  const { default: iconv } = await import('iconv-lite');
  if (/^(cp|ibm)-?(437|8\d\d)$/i.test(label) && iconv.encodingExists(label))
    return (bytes) => iconv.decode(bytes, label);
  throw new UserError(`${quote(label)} is not a known encoding. Use a name such as windows-1251 or shift_jis.`);
}

async function decoderFor(label: string): Promise<Decode> {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    return dosDecoderFor(label);
  }
  if (decoder.encoding.startsWith('utf-16')) throw new UserError('It is not in UTF-16. Leave the encoding out.');
  return decoder.encoding === 'windows-1252' ? decodeWindows1252 : (bytes) => decoder.decode(bytes);
}

export async function chooseDecoder({ head, size }: Contents, context: ReadContext): Promise<Decode> {
  if (wideEncodingOf(head) || utf8MarkLength(head) > 0) return decodeText;
  if (context.options.encoding !== undefined) return decoderFor(context.options.encoding);
  // The head may end within a character.
  let end = head.length;
  while (size > head.length && end > 0 && head[end - 1]! > 127) end--;
  const text = head.subarray(0, end);
  if (isUtf8(text)) return decodeText;

  const codePage = await (await import('./code-page')).guessCodePage(text, decoderFor);
  const diagnose = codePage === 'windows-1252' ? note : warning;
  const line =
    text
      .toString('latin1')
      .split(/\r\n|[\r\n]/)
      .findIndex((each) => /[\x80-\xff]/.test(each)) + 1;
  const action = `Read as ${codePage}. If names look wrong, use --encoding.`;
  context.report(diagnose('The text is not UTF-8.', action, line));
  return codePage === 'windows-1252' ? decodeText : decoderFor(codePage);
}
