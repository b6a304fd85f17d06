import { storedUnit, type ColumnSummary, type Meaning } from '../curve';
import { wellNameIn } from '../log';
import { formatNumber } from '../numbers';
import { convert, findUnit, labelOnly } from '../units/units';
import { headerWithDetails } from '../well/details';
import type { AnyDocument, Channel } from './model';
import { headerOf, locationOf } from './queries';

const LONGEST_NAME = 100;

/** How far apart a frame's rows are: "6 in", "0.5 s". */
export function describeSampling(index: Meaning, { min, max, length }: ColumnSummary): string {
  const stored = storedUnit(index) ?? labelOnly(index.unit);
  const unit = (stored.symbol === '0.1in' ? findUnit('depth', 'in') : undefined) ?? stored;
  return `${formatNumber(convert((max - min) / (length - 1), stored, unit) || 0, 3)} ${unit.symbol}`.trim();
}

/** A file name for a channel's pass that Windows accepts, with no extension: "A-12 Down 1". */
export function exportName(doc: AnyDocument, channel: Channel<unknown>, sampling = ''): string {
  const well = wellNameIn(headerWithDetails(headerOf(doc, channel), doc.well, true));
  const name =
    `${well.slice(0, LONGEST_NAME / 2)} ${locationOf(doc, channel.containerId)} ${sampling.replace('.', '_')}`
      .replace(/[\s<>:"/\\|?*.\p{C}]+/gu, ' ')
      .slice(0, LONGEST_NAME)
      .trim();
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(name) ? `Log ${name}`.trim() : name;
}
