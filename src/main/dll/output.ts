import { formatCount } from '@core/numbers';
import { decodeText } from './text';

const HEAD_BYTES = 60 << 10;
const TAIL_BYTES = 4 << 10;
const NEWLINE = 0x0a;

const WINE_SETUP = /^wine: (created the configuration|configuration in ).*\n/gm;

function readable(bytes: Buffer): string {
  return decodeText(bytes).replace(WINE_SETUP, '').replace(/\r+\n/g, '\n');
}

/** Where the last whole UTF-8 character ends, since a pipe may deliver half of one. */
function wholeLength(bytes: Buffer): number {
  const unfinished = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2}|\r)$/;
  return bytes.length - (unfinished.exec(bytes.toString('latin1', Math.max(0, bytes.length - 3)))?.[0].length ?? 0);
}

/** Passes on the start of what a library prints as it comes, and the end once it has finished. */
export class CappedOutput {
  private total = 0;
  private pending: Buffer = Buffer.alloc(0);
  private tail: Buffer = Buffer.alloc(0);

  constructor(private readonly listener?: (text: string) => void) {}

  add(bytes: Buffer): void {
    const room = HEAD_BYTES - this.total;
    if (room > 0) this.pending = Buffer.concat([this.pending, bytes.subarray(0, room)]);
    this.total += bytes.length;
    this.tail = Buffer.concat([this.tail, bytes.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
  }

  flush(): void {
    const length = wholeLength(this.pending);
    if (length > 0) this.listener?.(readable(this.pending.subarray(0, length)));
    this.pending = this.pending.subarray(length);
  }

  finish(): void {
    const beyond = Math.max(0, this.total - HEAD_BYTES);
    if (beyond <= TAIL_BYTES) {
      const rest = Buffer.concat([this.pending, this.tail.subarray(this.tail.length - beyond)]);
      if (rest.length > 0) this.listener?.(readable(rest));
      return;
    }
    this.flush();
    const lines = this.tail.subarray(this.tail.indexOf(NEWLINE) + 1);
    this.listener?.(`\n[${formatCount(beyond - lines.length)} bytes of output left out]\n${readable(lines)}`);
  }

  /** The end of the output, where a runtime says why it aborted. */
  get lastWords(): string {
    return readable(this.tail);
  }
}
