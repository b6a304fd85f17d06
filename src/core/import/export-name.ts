import type { AnyDocument, Channel } from '../document/model';
import { headerOf, locationOf } from '../document/queries';

const LONGEST_NAME = 100;

/** A file name for a channel's pass that Windows accepts, with no extension: "A-12 Down 1". */
export function exportName(doc: AnyDocument, channel: Channel<unknown>): string {
  const well = headerOf(doc, channel).well.find(({ mnemonic }) => mnemonic.toUpperCase() === 'WELL')?.value ?? '';
  const name = `${well.slice(0, LONGEST_NAME / 2)} ${locationOf(doc, channel.containerId)}`
    .replace(/[\s<>:"/\\|?*.\p{C}]+/gu, ' ')
    .slice(0, LONGEST_NAME)
    .trim();
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(name) ? `Log ${name}`.trim() : name;
}
