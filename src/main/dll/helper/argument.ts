import koffi from 'koffi';
import { DOUBLE } from '../protocol';

/** Spare doubles on each side, so that an index a little out of range does no harm. */
const MARGIN = 512;
/** Reads as zero, yet shows where a zero has been written over it. */
const UNWRITTEN = -0;

/** An array that a library is given by address, which is quicker than having koffi look it up at each call. */
export class Argument {
  readonly values: Float64Array;
  readonly address: bigint;
  private readonly whole: Float64Array;

  constructor(length: number) {
    this.whole = new Float64Array(length + 2 * MARGIN).fill(UNWRITTEN);
    this.values = this.whole.subarray(MARGIN, MARGIN + length);
    this.address = koffi.address(this.whole) + BigInt(MARGIN * DOUBLE);
  }

  isMarginWritten(): boolean {
    const margins = [this.whole.subarray(0, MARGIN), this.whole.subarray(-MARGIN)];
    return margins.some((margin) => margin.some((value) => !Object.is(value, UNWRITTEN)));
  }
}
