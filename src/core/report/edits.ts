import { storedUnit } from '../curve';
import type { Channel, Version, WellDocument } from '../document/model';
import { baseRowsId, rowFinder } from '../document/picked-rows';
import { findById, getById } from '../document/queries';
import { countOf } from '../numbers';
import { groupBy } from '../plot/tracks';
import { rowsIn } from '../steps/spans';
import type { RowsStep, Step } from '../steps/step';
import { formatDepth } from '../units/depths';
import { toInternal } from '../units/units';
import { describeInterval, inDepthOrder } from '../well/zones';
import type { Deed } from './provenance';
import type { Table } from './table';

interface Interval {
  top: number;
  base: number;
}

const MOST_NAMED = 6;
const DONE = { hide: 'Hidden', 'reverse-sign': 'Sign reversed', keep: 'Trimmed to' };

/** Where the rows that a step marked in a channel now are. Undefined where they are not at depths. */
function markedDepths(doc: WellDocument, step: RowsStep, channel: Channel, version: Version): Interval[] | undefined {
  const frame = getById(doc.frames, version.frameId);
  const mark = step.marks.find(({ channelId }) => channelId === channel.id);
  const unit = frame.index.quantity === 'depth' ? storedUnit(frame.index) : undefined;
  if (!unit || mark?.rowsId !== baseRowsId(frame)) return undefined;
  const rowOf = rowFinder(frame);
  return mark.spans.flatMap((span) => {
    const found = { top: Infinity, base: -Infinity };
    for (const base of rowsIn([span])) {
      const metres = toInternal(frame.index.values[rowOf(base) ?? -1] ?? NaN, unit);
      if (metres < found.top) found.top = metres;
      if (metres > found.base) found.base = metres;
    }
    return found.top <= found.base ? found : [];
  });
}

function joined(intervals: readonly Interval[]): Interval[] {
  const all: Interval[] = [];
  for (const interval of inDepthOrder(intervals)) {
    const last = all.at(-1);
    if (last && interval.top <= last.base) last.base = Math.max(last.base, interval.base);
    else all.push({ ...interval });
  }
  return all;
}

/** History tells depths as they were then, in metres or the file's unit. A report tells them as its log shows them. */
function inReportTerms(doc: WellDocument, step: Step | undefined, deeds: readonly Deed[]): string | undefined {
  const depth = (metres: number): string => formatDepth(metres, doc.unitSystem);
  if (step?.kind === 'shift') return `Shifted by ${depth(step.metres)}`;
  if (step?.kind === 'station-depth') return `Station depth set to ${depth(step.metres)}`;
  if (step?.kind === 'stretch')
    return `Stretched: ${step.ties.map(({ from, to }) => `${depth(from)} to ${depth(to)}`).join(', ')}`;
  if (step?.kind !== 'rows' || step.action === 'sort' || deeds[0]!.outOfDate !== undefined) return undefined;

  // The channels of one frame are mostly marked alike, so each such mark is placed once.
  const spansOf = new Map(step.marks.map(({ channelId, spans }) => [channelId, spans.join()]));
  const made = groupBy(deeds, ({ made: one }) => `${one?.version.frameId} ${spansOf.get(one?.channel.id ?? '')}`);
  const depths = made.map(([deed]) => deed!.made && markedDepths(doc, step, deed!.made.channel, deed!.made.version));
  if (!depths.every((one) => one?.length)) return undefined;
  const intervals = joined(depths.flatMap((one) => one!)).map((one) => describeInterval(one, doc.unitSystem));
  return `${DONE[step.action]}: ${intervals.join(', ')}`;
}

/** What was done without a function: hiding, typing, correcting a unit, moving a pass. */
export function editTable(doc: WellDocument, deeds: readonly Deed[]): Table {
  const changes = deeds.filter(({ entry }) => entry.kind === 'change');
  const textOf = ({ entry }: Deed): string => (entry.kind === 'change' ? entry.text : '');
  const keyOf = (deed: Deed): string =>
    JSON.stringify([deed.place, deed.place === undefined ? textOf(deed) : deed.stepId, deed.outOfDate === undefined]);
  const rows = groupBy(changes, keyOf).map((alike) => {
    const { place, stepId, outOfDate } = alike[0]!;
    const names = [...new Set(alike.map(({ mnemonic }) => mnemonic || 'All'))];
    const text = inReportTerms(doc, findById(doc.steps, stepId), alike) ?? [...new Set(alike.map(textOf))].join('; ');
    return [
      place ?? 'An earlier input',
      names.length > MOST_NAMED ? countOf(names.length, 'channel') : names.join(', '),
      `${text.charAt(0).toUpperCase()}${text.slice(1)}${outOfDate === undefined ? '' : ' (out of date)'}`,
    ];
  });
  return { title: 'Edits', columns: ['Where', 'Channels', 'Change'], rows };
}
