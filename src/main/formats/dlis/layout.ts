import type { RawCurve } from '../reader';
import { addTo } from '../tape/rows';
import { CODES, partsOf, type Code } from './codes';
import type { ObjectName } from './cursor';
import { textAttribute, valuesOf, type DlisObject } from './sets';

const MOST_DIMENSIONS = 16;

export type Column = Omit<RawCurve, 'values'>;

/** A channel's place in a frame. */
export interface Field {
  readonly name: ObjectName;
  /** Undefined where the file does not say how the channel is stored, so that its size is unknown. */
  readonly code: Code | undefined;
  /** How many times `code` is read. */
  readonly reads: number;
  /** One for each read, or none for a channel that is stepped over. */
  readonly columns: readonly Column[];
  readonly skipReason?: string;
}

function skipped(name: ObjectName, skipReason: string, code?: Code, reads = 0): Field {
  return { name, code, reads, columns: [], skipReason };
}

export function fieldOf(name: ObjectName, channel: DlisObject | undefined): Field {
  if (!channel) return skipped(name, 'A frame lists channels that the file does not define');
  const [codeNumber] = valuesOf(channel, 'REPRESENTATION-CODE');
  const code = typeof codeNumber === 'number' ? CODES.get(codeNumber) : undefined;
  if (!code) return skipped(name, 'Some channels have an unknown representation code');
  const dimensions = valuesOf(channel, 'DIMENSION');
  const isSize = (size: unknown): size is number => Number.isInteger(size) && Number(size) >= 0;
  if (dimensions.length > MOST_DIMENSIONS || !dimensions.every(isSize)) {
    return skipped(name, 'Some channels have an impossible dimension');
  }

  const elements = dimensions.reduce((product, size) => product * size, 1);
  const reads = elements * partsOf(code);
  if (elements !== 1) return skipped(name, 'Some channels are arrays', code, reads);
  if (code.kind === 'text') return skipped(name, 'Some channels hold text or dates', code, reads);
  const column = { unit: textAttribute(channel, 'UNITS'), description: textAttribute(channel, 'LONG-NAME') };
  const suffixes = code.kind === 'complex' ? ['_RE', '_IM'] : [''];
  return { name, code, reads, columns: suffixes.map((suffix) => ({ ...column, mnemonic: name.id + suffix })) };
}

/** NaN unless every field has a size that is known and fixed. */
export function sizeOf(fields: readonly Field[]): number {
  return fields.reduce((total, { code, reads }) => total + (code?.size ?? NaN) * reads, 0);
}

/** The fields of a frame. Past one of unknown size, the `tail` can still be found by counting back from the end. */
export interface Layout {
  readonly head: readonly Field[];
  readonly tail: readonly Field[] | undefined;
  /** The channels that give no column, by reason. */
  readonly skipped: ReadonlyMap<string, readonly string[]>;
}

export function layoutOf(fields: readonly Field[]): Layout {
  const firstUnknown = fields.findIndex(({ code }) => !code);
  const headEnd = firstUnknown < 0 ? fields.length : firstUnknown;
  let tailStart = fields.length;
  while (tailStart > headEnd && fields[tailStart - 1]!.code?.size !== undefined) tailStart--;

  const reasons = new Map<string, string[]>();
  fields.forEach(({ name, skipReason }, position) => {
    const isLost = position >= headEnd && position < tailStart;
    if (skipReason || isLost) addTo(reasons, skipReason ?? 'Some channels lie between others of unknown size', name.id);
  });
  const stored = (part: readonly Field[]): Field[] => part.filter(({ reads }) => reads > 0);
  const tail = firstUnknown < 0 ? undefined : stored(fields.slice(tailStart));
  return { head: stored(fields.slice(0, headEnd)), tail, skipped: reasons };
}
