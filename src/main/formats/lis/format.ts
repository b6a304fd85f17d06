import { findUnit } from '@core/units/units';
import { Damage } from '../tape/damage';
import { textOf, type NumberCode } from '../tape/numbers';
import { addTo } from '../tape/rows';
import { MASK_CODE, NUMBER_CODES, readValue, TEXT_CODE } from './codes';

const SPECIFICATION_SIZE = 40;
const ENTRY = {
  end: 0, recordType: 1, direction: 4, spacing: 8, spacingUnit: 9, absent: 12, depthMode: 13, depthUnit: 14,
  depthCode: 15,
}; // prettier-ignore
const [UP, DOWN] = [1, 255];

export interface LisChannel {
  readonly mnemonic: string;
  readonly unit: string;
  readonly code: NumberCode;
  /** From the start of a frame; for a depth that is recorded once a record, from the start of the record. */
  readonly offset: number;
  /** In each frame. A fast channel has more than one. */
  readonly samples: number;
}

/** A data format specification record: how to read the data records that follow it. */
export interface DataFormat {
  /** 0 or 1. A file may interleave the data of two formats. */
  readonly recordType: number;
  readonly frameSize: number;
  readonly absent: number;
  readonly index: LisChannel;
  readonly isDepthOnceARecord: boolean;
  /** From frame to frame, in the index's unit. Zero where it is not given. */
  readonly spacing: number;
  /** 1 down, -1 up, or 0 for neither. */
  readonly direction: number;
  readonly channels: readonly LisChannel[];
  /** The mnemonics of the other channels, by the reason that they cannot be used. */
  readonly skipped: ReadonlyMap<string, readonly string[]>;
}

function readEntries(body: Buffer): { entries: Map<number, string | number | undefined>; end: number } {
  const entries = new Map<number, string | number | undefined>();
  let end = 0;
  while (!entries.has(ENTRY.end)) {
    const start = end + 3;
    const [type, size = 0, code] = body.subarray(end, start);
    end = start + size;
    if (end > body.length) throw new Damage('A format specification ends before its channels.');
    entries.set(type!, size === 0 ? undefined : readValue(code!, body.subarray(start, end)));
  }
  return { entries, end };
}

function whyUnusable(codeNumber: number, size: number, samples: number): string | undefined {
  const code = NUMBER_CODES.get(codeNumber);
  if (size <= 0) return 'The file suppresses the output of some channels';
  if (codeNumber === TEXT_CODE || codeNumber === MASK_CODE) return 'Some channels hold text or bit masks';
  if (!code) return `Some channels have the unknown representation code ${codeNumber}`;
  if (size === samples * code.size) return undefined;
  return size % (samples * code.size) === 0
    ? 'Some channels are arrays'
    : 'Some channels have a size that fits no number';
}

function readChannels(specifications: Buffer): Pick<DataFormat, 'channels' | 'skipped' | 'frameSize'> {
  const channels: LisChannel[] = [];
  const skipped = new Map<string, string[]>();
  let offset = 0;
  for (let at = 0; at + SPECIFICATION_SIZE <= specifications.length; at += SPECIFICATION_SIZE) {
    const block = specifications.subarray(at, at + SPECIFICATION_SIZE);
    const [mnemonic, unit] = [textOf(block.subarray(0, 4)), textOf(block.subarray(18, 22))];
    const [size, samples, code] = [block.readInt16BE(28), block[33]! || 1, block[34]!];
    const reason = whyUnusable(code, size, samples);
    if (reason) addTo(skipped, reason, mnemonic);
    else channels.push({ mnemonic, unit, code: NUMBER_CODES.get(code)!, offset, samples });
    // A suppressed channel has a negative size, and keeps its room in the frame.
    offset += Math.abs(size);
  }
  if (offset === 0) throw new Damage('A format specification has no channels.');
  return { channels, skipped, frameSize: offset };
}

function convertSpacing(spacing: number, from: string, to: string): number | undefined {
  if (from === to) return spacing;
  for (const quantity of ['depth', 'time'] as const) {
    const [fromUnit, toUnit] = [findUnit(quantity, from), findUnit(quantity, to)];
    if (fromUnit && toUnit) return Number(((spacing * fromUnit.scale) / toUnit.scale).toPrecision(15));
  }
  return undefined;
}

export function readFormat(body: Buffer): DataFormat {
  const { entries, end } = readEntries(body);
  const number = (type: number, fallback: number): number => {
    const value = entries.get(type);
    return typeof value === 'number' ? value : fallback;
  };
  const unit = (type: number): string => String(entries.get(type) ?? '.1IN');
  const { channels, skipped, frameSize } = readChannels(body.subarray(end));

  const isDepthOnceARecord = number(ENTRY.depthMode, 0) === 1;
  const depthCode = NUMBER_CODES.get(number(ENTRY.depthCode, 73));
  const mnemonic = findUnit('time', unit(ENTRY.depthUnit)) ? 'TIME' : 'DEPT';
  const index = isDepthOnceARecord
    ? depthCode && { mnemonic, unit: unit(ENTRY.depthUnit), code: depthCode, offset: 0, samples: 1 }
    : channels[0];
  if (index?.offset !== 0 || index.samples !== 1)
    throw new Damage('A format specification has an index that is no number.');

  const spacing = convertSpacing(Math.abs(number(ENTRY.spacing, 0)), unit(ENTRY.spacingUnit), index.unit);
  const direction = { [UP]: -1, [DOWN]: 1 }[number(ENTRY.direction, UP) & 0xff] ?? 0;
  return {
    recordType: number(ENTRY.recordType, 0),
    frameSize,
    absent: number(ENTRY.absent, -999.25),
    index,
    isDepthOnceARecord,
    spacing: spacing ?? 0,
    direction,
    channels: channels.filter((channel) => channel !== index),
    skipped,
  };
}
