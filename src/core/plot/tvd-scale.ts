import type { MirrorChannel, MirrorDocument } from '../contract/state';
import { requireUnit, storedUnit } from '../curve';
import { WELL_DATA_ID } from '../document/model';
import { channelsIn } from '../document/queries';
import { fromInternal, toInternal, type Unit } from '../units/units';
import { axisOf, formatPosition, type Range } from './axis';
import type { Samples } from './column';
import { readAt } from './reading';

/** The channel of General well data that gives the plot its TVD scale. The latest wins, as when one is computed. */
export function tvdOf(doc: MirrorDocument): MirrorChannel | undefined {
  const isTvd = (channel: MirrorChannel): boolean =>
    /^TVD(_\d+)?$/i.test(channel.mnemonic) && channel.quantity === 'depth' && axisOf(channel) === 'depth';
  return channelsIn(doc, WELL_DATA_ID)
    .filter((channel) => isTvd(channel) && storedUnit(channel))
    .at(-1);
}

/** The vertical depth at a depth in metres, in `unit`. It is empty outside the survey. */
export function tvdLabel(tvd: MirrorChannel, samples: Samples, metres: number, view: Range, unit: Unit): string {
  const value = readAt(samples, fromInternal(metres, requireUnit(tvd.index)), 1e-6)?.value ?? NaN;
  return Number.isNaN(value)
    ? ''
    : formatPosition(toInternal(value, requireUnit(tvd)), { from: 0, to: 10 * (view.to - view.from) }, unit);
}
