import { z } from 'zod';
import { toleranceOf } from '../align';
import { requireUnit, storedUnit, summarise, type Curve } from '../curve';
import { clockOf } from '../document/clock';
import type { AnyDocument, Channel, WellDocument } from '../document/model';
import { channelPath, findById, getById } from '../document/queries';
import { getView, viewOf, viewsIn, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import { fromInternal, hasCommonZero, toInternal } from '../units/units';
import { baseSpans, followersAmong, markRows } from './rows';
import { spansWhere, withoutSpans, type Span } from './spans';
import { newStep, type RowsStep } from './step';
import { putStep } from './store';

/** A part of a log, in metres or in hours, with both its ends. */
export const rangeSchema = z.object({ axis: z.enum(['depth', 'time']), from: z.number(), to: z.number() });
export type AxisRange = z.infer<typeof rangeSchema>;

function spansBetween(positions: Curve, { from, to }: Omit<AxisRange, 'axis'>): Span[] {
  const [unit, tolerance] = [requireUnit(positions), toleranceOf(positions)];
  const [low, high] = [fromInternal(Math.min(from, to), unit), fromInternal(Math.max(from, to), unit)];
  return spansWhere(positions.values, (position) => position >= low - tolerance && position <= high + tolerance);
}

/** The rows of a depth log that were recorded in a range of time. A frame with no clock goes by one that has. */
function spansByClock(doc: WellDocument, channel: ChannelView, range: AxisRange): Span[] {
  const own = clockOf(doc, channel);
  if (own) return spansBetween(own, range);
  const timed = viewsIn(doc, channel.containerId).find((other) => clockOf(doc, other));
  if (!timed) return [];
  const unit = requireUnit(timed.index);
  const spans = spansBetween(clockOf(doc, timed)!, range);
  const ends = spans.flatMap(([start, end]) => {
    const { min, max } = summarise(timed.index.values.subarray(start, end));
    return Number.isNaN(min) ? [] : [toInternal(min, unit), toInternal(max, unit)];
  });
  const { min: from, max: to } = summarise(Float64Array.from(ends));
  return ends.length === 0 ? [] : spansBetween(channel.index, { from, to });
}

/** A channel's rows in a range, or all of them. On the depth axis, a station is in the range whole or not at all. */
function spansIn(doc: WellDocument, channel: ChannelView, range: AxisRange | null): Span[] {
  const { index, values } = channel;
  const all: Span[] = values.length > 0 ? [[0, values.length]] : [];
  if (!range) return all;
  if (index.quantity === range.axis) return storedUnit(index) ? spansBetween(index, range) : [];
  if (range.axis === 'time') return spansByClock(doc, channel, range);
  const depth = index.stationDepth ?? NaN;
  return depth >= Math.min(range.from, range.to) && depth <= Math.max(range.from, range.to) ? all : [];
}

function requireSigned({ mnemonic, quantity }: ChannelView): void {
  if (hasCommonZero(quantity)) return;
  throw new UserError(
    `The units of ${mnemonic} do not agree on zero, so it has no sign to reverse. Use Gain and offset, with a pivot.`,
  );
}

/** A result follows its input at a recompute, so reversing both would turn it back. */
function requireUnrelated(doc: WellDocument, channelIds: readonly string[]): void {
  const [id] = followersAmong(doc, channelIds);
  if (id === undefined) return;
  throw new UserError(
    `${channelPath(doc, getById(doc.channels, id))} is made from another of these channels, so it would be reversed ` +
      'twice. Leave it out, and recompute afterwards.',
  );
}

/** Hides a range of some channels, reverses their sign in it, or trims them to it. */
export function markRange(
  doc: WellDocument,
  action: Exclude<RowsStep['action'], 'sort'>,
  channelIds: readonly string[],
  range: AxisRange | null,
): WellDocument {
  if (action === 'reverse-sign') {
    for (const id of channelIds) requireSigned(getView(doc, id));
    requireUnrelated(doc, channelIds);
  }
  const marked = markRows(doc, action, channelIds, (channel) => spansIn(doc, channel, range));
  if (marked === doc) throw new UserError('No sample lies in that range. Choose another range, or another pass.');
  return marked;
}

export function hidingStep(doc: AnyDocument, { stepId }: Channel<unknown>['versions'][number]): RowsStep | undefined {
  const step = findById(doc.steps, stepId);
  return step?.kind === 'rows' && step.action === 'hide' && step.isOn ? step : undefined;
}

export function hasHiddenRows(doc: AnyDocument, { versions }: Channel<unknown>): boolean {
  return versions.length > 1 && versions.some((version) => hidingStep(doc, version));
}

/** Takes a range out of the steps that hide it. A step is left with no mark on a channel where it hides nothing more. */
export function unmarkHidden(
  before: WellDocument,
  channelIds: readonly string[],
  range: AxisRange | null,
): WellDocument {
  const changed = new Map<string, RowsStep>();
  for (const channel of channelIds.map((id) => getById(before.channels, id))) {
    for (const version of channel.versions) {
      const stored = hidingStep(before, version);
      if (!stored) continue;
      const step = changed.get(stored.id) ?? stored;
      const view = viewOf(before, channel, version);
      const mark = step.marks.find(({ channelId }) => channelId === channel.id)!;
      const spans = range ? withoutSpans(mark.spans, baseSpans(before, view, spansIn(before, view, range))) : [];
      if (JSON.stringify(spans) === JSON.stringify(mark.spans)) continue;
      const marks = step.marks.flatMap((one) => (one !== mark ? [one] : spans.length > 0 ? [{ ...one, spans }] : []));
      changed.set(step.id, { ...step, time: newStep().time, marks });
    }
  }
  if (changed.size === 0) throw new UserError('Nothing is hidden there. Choose a range with faint samples in it.');
  return [...changed.values()].reduce(putStep, before);
}
