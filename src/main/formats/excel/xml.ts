import { TextDecoder } from 'node:util';
import { SaxesParser } from 'saxes';
import { wideEncodingOf } from '../text/encoding';
import { damaged } from './workbook';

const PIECE_BYTES = 1 << 20;
const MOST_NESTED = 100;
/** The parser holds a text or a tag until it ends. */
const MOST_PIECES_IN_A_TAG = 100;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. `parents` are the open elements, the outermost first. */
export interface XmlVisitor {
  readonly open?: (name: string, attributes: Attributes, parents: readonly string[]) => void;
  /** `text` is what stands after the last tag within the element. */
  readonly close?: (name: string, text: string, parents: readonly string[]) => void;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Visits a document a piece at a time, so that no tree is built for a million rows. It gives the share read. */
export function* visitInPieces(xml: Buffer, { open, close }: XmlVisitor): Generator<number> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const parents: string[] = [];
  let text = '';
  let piecesInTag = 0;
  parser.on('error', () => {
    throw damaged();
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    const local = localName(name);
    open?.(local, attributes, parents);
    if (parents.push(local) > MOST_NESTED) throw damaged();
    text = '';
    piecesInTag = 0;
  });
  parser.on('closetag', () => {
    const name = parents.pop()!;
    close?.(name, text, parents);
    text = '';
  });
  const decoder = new TextDecoder(wideEncodingOf(xml) ?? 'utf-8');
  for (let start = 0; start < xml.length; start += PIECE_BYTES) {
    if (++piecesInTag > MOST_PIECES_IN_A_TAG) throw damaged();
    parser.write(decoder.decode(xml.subarray(start, start + PIECE_BYTES), { stream: true }));
    if (start + PIECE_BYTES >= xml.length) parser.close();
    yield Math.min(1, (start + PIECE_BYTES) / xml.length);
  }
}

export function visit(xml: Buffer | undefined, visitor: XmlVisitor): void {
  if (xml) Array.from(visitInPieces(xml, visitor));
}

/** Whether an element holds a run of a string. Phonetic guides are no part of it. */
export function isRun(name: string, parents: readonly string[]): boolean {
  return name === 't' && !parents.includes('rPh');
}

/** Excel has an escape of its own for the characters that XML cannot hold. */
export function cellText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
}
