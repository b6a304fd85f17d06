import { requireUnit, samePositions, type Index } from '../curve';
import { UserError } from '../errors';
import { countOf, formatNumber } from '../numbers';
import { quantityNoun, type Quantity } from '../quantities';
import { stamp } from './history';
import type { Channel, WellDocument } from './model';
import { getById, replaceById } from './queries';

function noted(channel: Channel, changes: Partial<Channel>, text: string): Channel {
  return {
    ...channel,
    ...changes,
    history: [...channel.history, { ...stamp(channel.mnemonic), kind: 'change', text }],
  };
}

function meaning({ quantity, unit }: { quantity: Quantity; unit: string }): string {
  return `${quantityNoun(quantity)} ${unit === '' ? 'with no unit' : `in ${unit}`}`;
}

/** Corrects what a channel's numbers mean. The numbers stay as they are. */
export function setQuantity(doc: WellDocument, id: string, quantity: Quantity, unit: string): WellDocument {
  const channel = getById(doc.channels, id);
  requireUnit({ mnemonic: channel.mnemonic, quantity, unit });
  if (channel.quantity === quantity && channel.unit === unit) return doc;
  const text = `read as ${meaning({ quantity, unit })}, not ${meaning(channel)}`;
  return { ...doc, channels: replaceById(doc.channels, id, noted(channel, { quantity, unit }, text)) };
}

/** Changes a channel's index for all that came with it. Equal times from another file are another station's. */
function changeIndex(doc: WellDocument, id: string, changes: Partial<Index>, text: string): WellDocument {
  const { containerId, sourceId, index: old } = getById(doc.channels, id);
  const sharesIndex = (other: Channel): boolean =>
    other.containerId === containerId &&
    other.sourceId === sourceId &&
    other.index.stationDepth === old.stationDepth &&
    samePositions(other.index, old);
  const channels = doc.channels.map((channel) =>
    sharesIndex(channel) ? noted(channel, { index: { ...channel.index, ...changes } }, text) : channel,
  );
  return { ...doc, channels };
}

export function setIndexQuantity(
  doc: WellDocument,
  id: string,
  quantity: 'depth' | 'time',
  unit: string,
): WellDocument {
  const { index } = getById(doc.channels, id);
  requireUnit({ mnemonic: index.mnemonic, quantity, unit });
  if (index.quantity === quantity && index.unit === unit) return doc;
  const text = `index ${index.mnemonic} read as ${meaning({ quantity, unit })}, not ${meaning(index)}`;
  return changeIndex(doc, id, { quantity, unit }, text);
}

export function setStationDepth(doc: WellDocument, id: string, metres: number): WellDocument {
  const { mnemonic, index } = getById(doc.channels, id);
  if (index.quantity !== 'time') throw new UserError(`${mnemonic} is not indexed by time, so it has no station depth.`);
  if (index.stationDepth === metres) return doc;
  return changeIndex(doc, id, { stationDepth: metres }, `station depth set to ${formatNumber(metres, 10)} m`);
}

/** Writes `values`, in the channel's stored unit, to `rows` of a copy of its samples. */
export function setSamples(doc: WellDocument, id: string, rows: ArrayLike<number>, values: Float64Array): WellDocument {
  const channel = getById(doc.channels, id);
  const misfit = (): UserError =>
    new UserError(`${channel.mnemonic} has ${countOf(channel.values.length, 'row')}. Paste fewer values.`);
  if (rows.length !== values.length) throw misfit();
  const samples = channel.values.slice();
  for (let i = 0; i < rows.length; i++) {
    if (samples[rows[i]!] === undefined) throw misfit();
    if (Math.abs(values[i]!) === Infinity) {
      throw new UserError(`A sample of ${channel.mnemonic} would be infinite. Type a smaller number.`);
    }
    samples[rows[i]!] = values[i]!;
  }
  const text = `${countOf(rows.length, 'sample')} edited in the grid`;
  return { ...doc, channels: replaceById(doc.channels, id, noted(channel, { values: samples }, text)) };
}
