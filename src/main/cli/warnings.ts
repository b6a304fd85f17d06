import { report } from './terminal';

/** Prints each warning once, and keeps them for the JSON output. */
export class Warnings {
  readonly list: { message: string }[] = [];

  readonly add = (message: string): void => {
    if (this.list.some((warning) => warning.message === message)) return;
    this.list.push({ message });
    report(`warning: ${message}`);
  };
}
