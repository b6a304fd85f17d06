import type { Step } from '../steps/step';
import type { Channel, Frame, WellDocument } from './model';

type ColumnMap<From, To> = (column: From) => To;

export function mapChannel<From, To>(channel: Channel<From>, map: ColumnMap<From, To>): Channel<To> {
  return { ...channel, versions: channel.versions.map((version) => ({ ...version, values: map(version.values) })) };
}

export function mapFrame<From, To>(
  { recorded, index, picked, ...rest }: Frame<From>,
  map: ColumnMap<From, To>,
): Frame<To> {
  return {
    ...rest,
    ...(picked && { picked: { ...picked, rows: map(picked.rows) } }),
    recorded: { ...recorded, values: map(recorded.values) },
    index: { ...index, values: map(index.values) },
  };
}

export function mapStep<From, To>(step: Step<From>, map: ColumnMap<From, To>): Step<To> {
  return step.kind === 'cells' ? { ...step, rows: map(step.rows), values: map(step.values) } : step;
}

/** The same document with something else in the place of each column. */
export function mapColumns<From, To>(doc: WellDocument<From>, map: ColumnMap<From, To>): WellDocument<To> {
  return {
    ...doc,
    frames: doc.frames.map((frame) => mapFrame(frame, map)),
    channels: doc.channels.map((channel) => mapChannel(channel, map)),
    steps: doc.steps.map((step) => mapStep(step, map)),
  };
}

export function columnsOf<Samples>(doc: WellDocument<Samples>): Set<Samples> {
  const columns = new Set<Samples>();
  mapColumns(doc, (column) => columns.add(column));
  return columns;
}
