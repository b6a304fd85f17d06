import { TextDecoder } from 'node:util';
import { messageOf, UserError } from '@core/errors';
import { LIMITS, pastLimit } from '../limits';
import type { Contents, ReadContext } from '../reader';
import { chooseDecoder, utf8MarkLength, wideEncodingOf } from '../text/encoding';

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\[]{}'].map((c) => c.charCodeAt(0));
const COMMA = ','.charCodeAt(0);
const MOST_NESTED = 64;
/** Headers and curves are the only objects. */
const MOST_OBJECTS = 1_000_000;

/** Each list and object takes far more memory than its text, so they are counted before any is made. */
function requireShape(text: string): void {
  let [lists, objects, depth] = [0, 0, 0];
  const lengths = new Uint32Array(MOST_NESTED + 1);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COMMA) {
      if (depth > 0 && ++lengths[depth]! >= LIMITS.jsonRows) throw tooManyRows();
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > MOST_NESTED) throw pastLimit(MOST_NESTED, 'levels of nesting', 'Check that it is a well log.');
      lengths[depth] = 0;
      if (code === OPEN_OBJECT && ++objects > MOST_OBJECTS) throw pastLimit(MOST_OBJECTS, 'JSON objects');
      // A row is within a log's data, within the log, within the file's list.
      if (code === OPEN_LIST && depth > 2 && ++lists > LIMITS.jsonRows + MOST_OBJECTS) throw tooManyRows();
    }
  }
}

export function tooManyRows(): UserError {
  return pastLimit(LIMITS.jsonRows, 'rows of JSON');
}

/** JSON is parsed whole, which takes several times its size in memory. */
export async function parseJson(contents: Contents, context: ReadContext): Promise<unknown> {
  if (contents.size > LIMITS.jsonBytes) throw pastLimit(LIMITS.jsonBytes, 'bytes of JSON');
  const bytes = await contents.bytes();
  const wide = wideEncodingOf(bytes);
  const decoded = wide
    ? new TextDecoder(wide).decode(bytes)
    : (await chooseDecoder(contents, context))(bytes.subarray(utf8MarkLength(bytes)));
  // eslint-disable-next-line no-control-regex -- DOS ends a file with 0x1A, and some copies pad it with zeros
  const text = decoded.slice(0, -4096) + decoded.slice(-4096).replace(/(?<![\0\x1a])[\0\x1a]+\s*$/, '');
  requireShape(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(/\s+/g, ' ');
    const position = Number(/at position (\d+)/.exec(cause)?.[1]);
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
    const place = Number.isNaN(position) ? '' : `, on line ${line}`;
    throw new UserError(`It is not whole JSON (${cause}${place}). Check that it was saved or copied whole.`);
  }
}
