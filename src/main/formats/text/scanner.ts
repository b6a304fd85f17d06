import { CR, LF, type Lines } from './lines';

const [TAB, SPACE, PLUS, MINUS, ZERO, LOWER_E] = [9, 32, 43, 45, 48, 101];
/** Every power of ten that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The fast path of the text formats: reads a line of plain numbers straight from its bytes.
 * It declines any other line, which the format then reads as text.
 */
export class NumberScanner {
  /** The values of the line last scanned. An empty cell is NaN. */
  readonly cells: Float64Array;
  /** Where that line ends. */
  end = 0;
  private readonly separator: number;
  private readonly mark: number;

  /** A `separator` of ' ' stands for any run of spaces and tabs. */
  constructor(width: number, separator: string, decimalMark: string) {
    this.cells = new Float64Array(width);
    this.separator = separator.charCodeAt(0);
    this.mark = decimalMark.charCodeAt(0);
  }

  /** The count of values on the next line, or -1 if it declines. It does not move `lines` on. */
  scan({ bytes, position }: Pick<Lines, 'bytes' | 'position'>): number {
    const { cells, separator, mark } = this;
    const padding = separator === TAB ? SPACE : TAB;
    let at = position;
    let count = 0;
    let byte = bytes[at]!;
    while (byte === SPACE || byte === padding) byte = bytes[++at]!;

    for (;;) {
      if (count === cells.length) return -1;
      const start = at;
      const isNegative = byte === MINUS;
      if (isNegative || byte === PLUS) byte = bytes[++at]!;

      const firstDigit = at;
      let mantissa = 0;
      let power = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) mantissa = mantissa * 10 + (byte - ZERO);
      let digits = at - firstDigit;
      if (byte === mark) {
        const firstDecimal = ++at;
        for (byte = bytes[at]!; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) mantissa = mantissa * 10 + (byte - ZERO);
        power = firstDecimal - at;
        digits -= power;
      }

      if (digits === 0) {
        if (at > start || separator === SPACE) return -1;
        cells[count++] = NaN;
      } else {
        if ((byte | 32) === LOWER_E) {
          const sign = bytes[++at] === MINUS ? -1 : 1;
          if (sign < 0 || bytes[at] === PLUS) at++;
          const firstOfExponent = at;
          let exponent = 0;
          for (byte = bytes[at]!; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) exponent = exponent * 10 + byte - ZERO;
          if (at === firstOfExponent || at - firstOfExponent > 4) return -1;
          power += sign * exponent;
        }
        // One operation on two exact numbers is correctly rounded. Longer numbers are left to the engine.
        let value: number;
        if (mantissa > Number.MAX_SAFE_INTEGER || power < -22 || power > 22) {
          value = Number(bytes.toString('latin1', firstDigit, at).replace(',', '.'));
          if (value === Infinity) return -1;
        } else {
          value = power > 0 ? mantissa * POWERS_OF_TEN[power]! : mantissa / POWERS_OF_TEN[-power]!;
        }
        cells[count++] = isNegative ? -value : value;
      }

      const afterNumber = at;
      while (byte === SPACE || byte === padding) byte = bytes[++at]!;
      if (byte === LF || byte === CR) break;
      if (separator === SPACE) {
        if (at === afterNumber) return -1;
      } else {
        if (byte !== separator) return -1;
        do byte = bytes[++at]!;
        while (byte === SPACE || byte === padding);
      }
    }
    this.end = at;
    return count;
  }
}
