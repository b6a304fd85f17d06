import { Observable, throttled } from './observable';

const KEPT_CHARACTERS = 64 * 1024;

/** The end of what libraries printed, each stretch under the name of its library. */
export class OutputPane {
  readonly text = new Observable('');
  private readonly publishSoon = throttled(100, () => this.text.set(this.buffer));
  private buffer = '';

  /** A listener for one run's output. */
  listenerFor(name: string): (text: string) => void {
    let heading = `── ${name} ──\n`;
    return (text) => {
      const lineEnd = heading !== '' && /[^\n]$/.test(this.buffer) ? '\n' : '';
      this.buffer = (this.buffer + lineEnd + heading + text).slice(-KEPT_CHARACTERS);
      heading = '';
      this.publishSoon();
    };
  }

  clear(): void {
    this.text.set((this.buffer = ''));
  }
}
