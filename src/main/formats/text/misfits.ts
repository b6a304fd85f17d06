import { countOf } from '@core/numbers';
import { lineError, warning } from '../diagnostics';
import type { ReadContext } from '../reader';

/** Rows with too few or too many values. A few are left out; many mean that the layout is not what it seems. */
export class Misfits {
  /** Whether the latest is the file's last row is known only later. */
  private latest?: { line: number; count: number };
  private total = 0;

  constructor(
    private readonly width: number,
    private readonly context: ReadContext,
  ) {}

  get isPending(): boolean {
    return this.latest !== undefined;
  }

  add(line: number, count: number): void {
    this.latest = { line, count };
  }

  /** Call it when another row follows, and at the end. */
  settle(goodRows: number, isEnd: boolean): void {
    if (!this.latest) return;
    const { line, count } = this.latest;
    const counts = `${countOf(count, 'value')} instead of ${this.width}`;
    this.latest = undefined;
    if (isEnd && count < this.width) {
      this.context.report(warning(`The last row is truncated: it has ${counts}.`, 'It is left out.', line));
    } else if (++this.total > Math.max(5, goodRows / 10)) {
      throw lineError(line, `This row has ${counts}, and it is one of many. Check the rows against the column names.`);
    } else {
      this.context.report(warning(`A row has ${counts}, so they cannot be placed.`, 'The row is left out.', line));
    }
  }
}
