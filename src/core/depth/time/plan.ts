import { z } from 'zod';
import { storedUnit, type IndexedCurve } from '../../curve';
import { nextPassNumber } from '../../document/add-log';
import type { AnyDocument, WellDocument } from '../../document/model';
import { getById, replaceById } from '../../document/queries';
import { getView, viewsIn, type ChannelView } from '../../document/views';
import { roughMedian, stepsBetween } from '../match/trace';
import { piecesOf, type Piece } from './pieces';
import { clockLead, recordOf, rowFrom } from './record';
import { LARGEST_OFFSET, type Cut } from './time-to-depth';

export const joinSchema = z.object({
  /** A channel of the gauge's record. Those that were recorded with it are joined too. */
  gaugeId: z.string(),
  depthId: z.string(),
  /** In seconds. It is added to the gauge's clock. */
  offset: z
    .number()
    .min(-LARGEST_OFFSET * 3600)
    .max(LARGEST_OFFSET * 3600),
  shortestStation: z.number().positive(),
});
export type Join = z.infer<typeof joinSchema>;

export interface PlannedPiece extends Piece {
  /** The share of its time that the gauge's record spans. */
  readonly covered: number;
  readonly cut: Omit<Cut, 'gives'>;
}

/** The channels on the same clock as one: those of its pass, or in general well data those of its file. */
export function recordedWith<Samples>(doc: WellDocument<Samples>, id: string): ChannelView<Samples>[] {
  const { containerId, importId } = getView(doc, id);
  const isShared = ['well', 'store'].includes(getById(doc.containers, containerId).kind);
  return viewsIn(doc, containerId).filter(
    (one) => one.index.quantity === 'time' && storedUnit(one.index) && (!isShared || one.importId === importId),
  );
}

/** A record with no depth comes in as a station. Once it is joined it is plainly none, and frees that name. */
export function withGaugeAside<Doc extends AnyDocument>(doc: Doc, gaugeId: string): Doc {
  const { containerId, index } = getView<unknown>(doc, gaugeId);
  const { kind, name, surveyId } = getById(doc.containers, containerId);
  if (kind !== 'station' || index.stationDepth !== undefined) return doc;
  const aside = {
    kind: 'other' as const,
    number: nextPassNumber(doc, surveyId!, 'other'),
    name: name ?? 'Gauge record',
  };
  return { ...doc, containers: replaceById(doc.containers, containerId, aside) };
}

/** Rows at the gauge's own interval, which fall on its samples at this offset, so that those are taken as they are. */
function planned(piece: Piece, gauge: IndexedCurve, lead: number): PlannedPiece {
  const record = recordOf(gauge);
  const { at } = record;
  const [start, end] = [piece.from, piece.to].map((time) => rowFrom(record, time - lead - record.tolerance));
  const steps = stepsBetween(end! - start! > 2 ? at.subarray(start, end) : at);
  const every = Number(roughMedian(steps).toFixed(6)) || 1;
  const sample = at[Math.min(start!, at.length - 1)]! + lead;
  const from = sample + Math.ceil((piece.from - sample) / every - 1e-6) * every;
  const shared = Math.min(piece.to, at.at(-1)! + lead) - Math.max(piece.from, at[0]! + lead);
  const cut = { kind: piece.kind, from: Number(from.toFixed(6)), to: piece.to, every };
  return { ...piece, covered: Math.max(shared / (piece.to - piece.from), 0) || 0, cut };
}

/** The passes and stations that a join can make. */
export function planJoin(doc: WellDocument, { gaugeId, depthId, offset, shortestStation }: Join): PlannedPiece[] {
  const [chosen, depth] = [getView(doc, gaugeId), getView(doc, depthId)];
  const gauge = recordedWith(doc, gaugeId).reduce(
    (finest, one) => (one.values.length > finest.values.length ? one : finest),
    chosen,
  );
  const lead = clockLead(gauge.index, depth.index) + offset;
  return piecesOf(depth, shortestStation)
    .map((piece) => planned(piece, gauge, lead))
    .filter(({ cut }) => cut.from < cut.to);
}
