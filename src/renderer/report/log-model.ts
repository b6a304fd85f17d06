import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import type { Survey } from '@core/document/model';
import { passesOf, storeOf } from '@core/document/queries';
import type { AppliedFlow } from '@core/flow/analysis';
import { axisOf, extentOf } from '@core/plot/axis';
import { lanesOf } from '@core/plot/lanes';
import { usualScale } from '@core/plot/scale';
import { groupBy, overlayKey, scaleKey, type Track } from '@core/plot/tracks';
import { systemUnit } from '@core/units/systems';
import type { Shown } from '../log-plot/export/report';
import type { PlotModel } from '../log-plot/model';
import { legendOf, tabRows } from '../log-plot/tab/tab-rows';
import { flowStepIds } from './log-choices';

/** Only the tracks' proportions matter, since a page deals out its own breadth. */
const TRACK_SIZE = 100;

/** A track for each name, on the scale that it has in the survey's own plot. A profile's velocities share one, as its rates do. */
function tracksFor(
  doc: MirrorDocument,
  survey: Survey,
  flows: readonly AppliedFlow[],
  channels: readonly MirrorChannel[],
): Track[] {
  const flowSteps = flowStepIds(doc, flows);
  const arranged = doc.layouts[survey.id]?.depth?.tracks.flatMap(({ groups }) => groups) ?? [];
  return groupBy(channels, (one) => (flowSteps.has(one.versions[0]!.stepId) ? scaleKey(one) : overlayKey(one))).map(
    (curves) => {
      const saved = arranged.find(({ channelIds }) => curves.some(({ id }) => channelIds.includes(id)));
      return {
        id: curves[0]!.id,
        size: TRACK_SIZE,
        groups: [{ curves, scale: saved?.scale ?? usualScale(curves[0]!) }],
      };
    },
  );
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
  const channels = chosen.filter((one) => !leftOut.has(one.containerId) && axisOf(one) === 'depth');
  if (channels.length === 0) return undefined;

  const passes = all.filter(({ id }) => channels.some(({ containerId }) => containerId === id));
  const styling = { doc, axis: 'depth' as const, passes, hiddenPassIds: [], homeId: storeOf(doc, survey.id).id };
  const tracks = tracksFor(doc, survey, flows, channels);
  const model: PlotModel = {
    axis: 'depth',
    title: survey.name,
    tracks,
    isMain: () => true,
    rowsOf: (track, theme) => tabRows(styling, track, theme),
    legend: { entriesOf: (theme) => legendOf(styling, theme), toggle: () => undefined },
    arrange: () => undefined,
    isOpen: false,
  };
  const logged = channels.filter(({ containerId }) => passIds.includes(containerId));
  const fitted = extentOf(logged.length > 0 ? logged : channels);
  const lanes = lanesOf(tracks, 0, TRACK_SIZE);
  return { model, lanes, view: fitted, fitted, unit: systemUnit('depth', doc.unitSystem), length: 0, scaleZooms: {} };
}
