import type { WellDocument } from '../document/model';
import { findById, locationOf } from '../document/queries';
import { UserError } from '../errors';
import type { JobControl } from '../job';
import { groupBy } from '../plot/tracks';
import type { Unit } from '../units/units';
import { encloserOf } from './outline';
import { forEachPoint, nearestRows, passPointsOf, type Measures, type PassPoints } from './pass-points';
import { Regression, type Bounds, type PointSummary } from './regression';
import type { CrossPlotRequest, Outline } from './request';
import { thinner } from './thinning';
import { channelFor, measureOf, type Measure } from './variables';

export interface CrossAxis {
  readonly name: string;
  readonly unit: Unit;
  readonly isDepth: boolean;
}

export interface DrawnPoint {
  readonly x: number;
  readonly y: number;
  readonly shade: number;
  readonly isSelected: boolean;
}

/** Numbers are in the units of the axes. The summaries are of every point, whether it is drawn or not. */
export interface CrossPlot {
  readonly x: CrossAxis;
  readonly y: CrossAxis;
  readonly shade: (CrossAxis & Bounds) | null;
  readonly passes: readonly { readonly containerId: string; readonly points: readonly DrawnPoint[] }[];
  readonly all: PointSummary;
  readonly selected: PointSummary | null;
  /** The rows of the selected points, in each channel on an axis. */
  readonly selectedRows: readonly { readonly channelId: string; readonly rows: Float64Array }[];
  /** Every channel that was read. */
  readonly channelIds: readonly string[];
  /** Which passes were left out, and why. */
  readonly notes: readonly string[];
}

/** Where neither axis is a pass's own, every pass would give the same points again. */
function containersFor(doc: WellDocument, { x, y, containerIds }: CrossPlotRequest): string[] {
  if (x.kind === 'mnemonic' || y.kind === 'mnemonic') return containerIds.filter((id) => findById(doc.containers, id));
  const channels = [y, x].flatMap((variable) => channelFor(doc, variable, '') ?? []);
  const home =
    channels.find(({ index }) => index.quantity === 'time') ??
    channels.find(({ containerId }) => findById(doc.containers, containerId)?.kind !== 'well') ??
    channels[0];
  if (!home) throw new UserError('Choose a channel for one of the axes.');
  return [home.containerId];
}

function passesOf(
  doc: WellDocument,
  request: CrossPlotRequest,
  measures: Measures,
  containerIds: readonly string[],
): { passes: Map<string, PassPoints>; notes: string[] } {
  const passes = new Map<string, PassPoints>();
  const refusals: { name: string; outcome: string; reason: string }[] = [];
  for (const id of containerIds) {
    const name = locationOf(doc, id);
    try {
      const points = passPointsOf(doc, request, measures, id);
      passes.set(id, points);
      if (points.shadeProblem) refusals.push({ name, outcome: 'Not coloured', reason: points.shadeProblem });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusals.push({ name, outcome: 'Left out', reason: error.message });
    }
  }
  const notes = groupBy(refusals, ({ outcome, reason }) => outcome + reason).map(
    (alike) => `${alike[0]!.outcome}: ${alike.map(({ name }) => name).join(', ')}. ${alike[0]!.reason}`,
  );
  return { passes, notes };
}

export async function crossPlot(doc: WellDocument, request: CrossPlotRequest, control: JobControl): Promise<CrossPlot> {
  const containerIds = containersFor(doc, request);
  if (containerIds.length === 0) throw new UserError('Tick a pass or a station to plot.');
  const [x, y] = [measureOf(doc, request.x, containerIds), measureOf(doc, request.y, containerIds)];
  const shade = request.shade && measureOf(doc, request.shade, containerIds);
  const { passes, notes } = passesOf(doc, request, { x, y, shade }, containerIds);
  const encloser = (outline: Outline | null): ReturnType<typeof encloserOf> | undefined =>
    outline ? encloserOf(outline, x.unit, y.unit) : undefined;
  const [isSelected, isInView] = [encloser(request.outline), encloser(request.view)];

  const [all, selected, inView] = [new Regression(), new Regression(), new Regression()];
  const shades = { min: Infinity, max: -Infinity };
  const selectedRows = new Map<string, number[]>();
  for (const points of passes.values()) {
    const rows: number[] = [];
    await forEachPoint(points, control, (row, atX, atY, value) => {
      all.add(atX, atY);
      if (isInView?.(atX, atY)) inView.add(atX, atY);
      if (value < shades.min) shades.min = value;
      if (value > shades.max) shades.max = value;
      if (!isSelected?.(atX, atY)) return;
      selected.add(atX, atY);
      rows.push(row);
    });
    for (const channel of rows.length > 0 ? points.channels : []) {
      const [known, own] = [selectedRows.get(channel.id), nearestRows(points.base, rows, channel)];
      selectedRows.set(channel.id, known ? [...new Set([...known, ...own])] : own);
    }
  }

  const isDrawn = thinner((isInView ? inView : all).summary());
  const drawn = [];
  for (const [containerId, pass] of passes) {
    const points: DrawnPoint[] = [];
    await forEachPoint(pass, control, (_row, atX, atY, value) => {
      if ((isInView?.(atX, atY) ?? true) && isDrawn(atX, atY))
        points.push({ x: atX, y: atY, shade: value, isSelected: isSelected?.(atX, atY) ?? false });
    });
    drawn.push({ containerId, points });
  }

  const axisOf = ({ name, unit, model }: Measure): CrossAxis => ({ name, unit, isDepth: !model });
  const variables = [request.x, request.y, request.shade ?? []].flat();
  return {
    x: axisOf(x),
    y: axisOf(y),
    shade: shade && { ...axisOf(shade), ...shades },
    passes: drawn,
    all: all.summary(),
    selected: isSelected ? selected.summary() : null,
    selectedRows: [...selectedRows].map(([channelId, rows]) => ({ channelId, rows: Float64Array.from(rows).sort() })),
    channelIds: [...passes.keys()].flatMap((id) => variables.flatMap((one) => channelFor(doc, one, id)?.id ?? [])),
    notes,
  };
}
