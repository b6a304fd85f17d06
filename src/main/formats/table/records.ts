import { countQuotes } from '../text/cells';
import type { SourceLine } from '../text/lines';

const MOST_LINES_IN_A_CELL = 50;
const OPENS_CELL = /(?:^|[,;\t|]) *"(?![,;\t|])/;
const CLOSES_CELL = /^(?:[^"]|"")*" *(?:[,;\t|]|$)/;

/** Joins the lines of a quoted cell that holds line breaks. A quote that is never closed joins nothing. */
export class Records {
  private held: SourceLine[] = [];

  get isWithinCell(): boolean {
    return this.held.length > 0;
  }

  /** The records that this line completes. */
  add(line: SourceLine): SourceLine[] {
    const { held } = this;
    const isOdd = countQuotes(line.text) % 2 === 1;
    if (held.length === 0 && !(isOdd && OPENS_CELL.test(line.text))) return [line];
    const isFirst = held.push(line) === 1;
    if (isFirst || !isOdd) return held.length > MOST_LINES_IN_A_CELL ? this.release() : [];
    if (!CLOSES_CELL.test(line.text.slice(0, 10_000))) return this.release();
    return [
      {
        number: held[0]!.number,
        text: this.release()
          .map(({ text }) => text)
          .join(' '),
      },
    ];
  }

  release(): SourceLine[] {
    return this.held.splice(0);
  }
}
