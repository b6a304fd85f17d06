import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import type { Survey } from '@core/document/model';
import { getById, passesOf, storeOf } from '@core/document/queries';
import type { AppliedFlow } from '@core/flow/analysis';
import { extentOf } from '@core/plot/axis';
import { lanesOf } from '@core/plot/lanes';
import { onAxis } from '@core/plot/on-axis';
import { usualScale } from '@core/plot/scale';
import { curvesOf, groupBy, overlayKey, scaleKey, withStyle, type PlotCurve, type Track } from '@core/plot/tracks';
import { quantityLabel } from '@core/quantities';
import type { Table } from '@core/report/table';
import { systemUnit } from '@core/units/systems';
import type { Shown } from '../log-plot/export/report';
import type { PlotModel, Row } from '../log-plot/model';
import { legendOf, tabRows } from '../log-plot/tab/tab-rows';
import { outOfDateIn, useApp } from '../state/app-state';
import { displayUnitLabel } from '../ui/format';
import { flowStepIds } from './log-choices';

/** Only the tracks' proportions matter, since a page deals out its own breadth. */
const TRACK_SIZE = 100;

/** A track for each name, with the scale and style that it has in the survey's own plot. A profile's velocities share one, as its rates do. */
function tracksFor(
  doc: MirrorDocument,
  survey: Survey,
  flows: readonly AppliedFlow[],
  curves: readonly PlotCurve[],
): Track[] {
  const flowSteps = flowStepIds(doc, flows);
  const arranged = doc.layouts[survey.id]?.depth?.tracks.flatMap(({ groups }) => groups) ?? [];
  const isOfFlow = ({ id }: PlotCurve): boolean => flowSteps.has(getById(doc.channels, id).versions[0]!.stepId);
  return groupBy(curves, (one) => (isOfFlow(one) ? scaleKey(one) : overlayKey(one))).map((alike) => {
    const saved = arranged.find(({ channelIds }) => alike.some(({ id }) => channelIds.includes(id)));
    const styled = alike.map((one) =>
      withStyle(one, arranged.find(({ styles }) => styles?.[one.id])?.styles?.[one.id]),
    );
    return {
      id: alike[0]!.id,
      size: TRACK_SIZE,
      groups: [{ curves: styled, scale: saved?.scale ?? usualScale(alike[0]!) }],
    };
  });
}

/** A profile's mean velocity has the name of the passes' velocities, and must stand out from them. */
function asMean(row: Row): Row {
  const pen = { ...row.pen, width: row.curves[0]!.style?.width ?? 2 };
  return { ...row, detail: 'mean', pen, lines: row.lines.map((line) => (line.isFaint ? line : { ...line, pen })) };
}

/** The log of a report, as if it stood in the window. Undefined where there is nothing to draw. */
export function reportLog(
  doc: MirrorDocument,
  survey: Survey,
  flows: readonly AppliedFlow[],
  passIds: readonly string[],
  chosen: readonly MirrorChannel[],
): Shown | undefined {
  const all = passesOf(doc, survey.id);
  const leftOut = new Set(all.flatMap(({ id }) => (passIds.includes(id) ? [] : id)));
  const ticked = chosen.filter((one) => !leftOut.has(one.containerId));
  const channels = ticked.flatMap((one) => onAxis(doc, one, 'depth') ?? []);
  if (channels.length === 0) return undefined;

  const passes = all.filter(({ id }) => channels.some(({ containerId }) => containerId === id));
  const styling = { doc, axis: 'depth' as const, passes, hiddenPassIds: [], homeId: storeOf(doc, survey.id).id };
  const tracks = tracksFor(doc, survey, flows, channels);
  const meanIds = flows.map(({ channelIds }) => channelIds[0]);
  const model: PlotModel = {
    axis: 'depth',
    title: survey.name,
    tracks,
    isMain: () => true,
    rowsOf: (track, theme) =>
      tabRows(styling, track, theme).map((row) => (meanIds.includes(row.curves[0]!.id) ? asMean(row) : row)),
    legend: { entriesOf: (theme) => legendOf(styling, theme), toggle: () => undefined },
    arrange: () => undefined,
    isOpen: false,
  };
  const logged = channels.filter((one) => passIds.includes(one.containerId!) && one.stationDepth === undefined);
  const fitted = extentOf(logged.length > 0 ? logged : channels);
  const lanes = lanesOf(tracks, 0, TRACK_SIZE);
  return { model, lanes, view: fitted, fitted, unit: systemUnit('depth', doc.unitSystem), length: 0, scaleZooms: {} };
}

/** Tells a reader what the names in the log's headers stand for. */
export function curveTable(tracks: readonly Track[]): Table {
  const state = useApp.getState();
  const rows = groupBy(curvesOf(tracks), overlayKey).map((alike) => {
    const { mnemonic, description, quantity } = alike[0]!;
    const isStale = alike.some(({ id }) => outOfDateIn(state).has(id));
    const unit = displayUnitLabel(alike[0]!, state.doc.unitSystem);
    return [isStale ? `${mnemonic} (out of date)` : mnemonic, description || quantityLabel(quantity), unit];
  });
  return { title: 'Curves on the log', columns: ['Curve', 'Description', 'Unit'], rows };
}
