import type { MirrorDocument } from '@core/contract/state';
import type { Container } from '@core/document/model';
import { findById, getById, locationFrom, locationOf } from '@core/document/queries';
import type { Axis } from '@core/plot/axis';
import { hiddenParts } from '@core/plot/on-axis';
import { groupBy, overlayKey, styleOf, type PlotCurve, type Track } from '@core/plot/tracks';
import { isFunctionStep, runMaking } from '@core/steps/step';
import type { Theme } from '../../ui/theme';
import type { LegendEntry, Line, Row } from '../model';
import { freeColour, INKS, passPens, solid, styledPen } from '../pens';

export interface Styling {
  readonly doc: MirrorDocument;
  readonly axis: Axis;
  /** The passes that are overlaid, a colour each. Empty where colours go by quantity. */
  readonly passes: readonly Container[];
  readonly hiddenPassIds: readonly string[];
  /** The one container that the plot is of, if so. A channel from any other says where it is from. */
  readonly homeId: string | undefined;
}

/** On the depth axis each station is one point, which its depth tells from the others, so they share an entry. */
export const STATIONS_ID = 'stations';

export function legendOf({ doc, axis, passes, hiddenPassIds }: Styling, theme: Theme): LegendEntry[] {
  const lines = passes.filter(({ kind }) => axis === 'time' || kind !== 'station');
  const surveyId = new Set(passes.map((pass) => pass.surveyId)).size === 1 ? passes[0]!.surveyId : null;
  const entries = [...passPens(doc, lines, theme)].map(([id, pen]) => ({
    id,
    pen,
    label: locationFrom(doc, id, surveyId),
  }));
  if (lines.length < passes.length)
    entries.push({ id: STATIONS_ID, pen: { ...solid(INKS[theme].text), isPoint: true }, label: 'Stations' });
  return entries.map((entry) => ({ ...entry, isHidden: hiddenPassIds.includes(entry.id) }));
}

/** A channel's line, over those of its hidden samples. */
function linesOf({ doc, axis }: Styling, line: Line): Line[] {
  if (line.curve.stationDepth !== undefined) return [{ ...line, isPoints: true }];
  const channel = getById(doc.channels, line.curve.id);
  const step = findById(doc.steps, channel.versions[0]!.stepId);
  const output = isFunctionStep(step)
    ? step.signature.outputs?.[runMaking(step, channel.id)?.outputIndex ?? 0]
    : undefined;
  const faint = hiddenParts(doc, channel, axis).map((curve) => ({ ...line, curve, isFaint: true }));
  return [...faint, output?.isBars ? { ...line, fillTo: line.fillTo ?? 'zero' } : line];
}

export function tabRows(styling: Styling, track: Track, theme: Theme): Row[] {
  const { doc, homeId } = styling;
  const legend = new Map(legendOf(styling, theme).map((entry) => [entry.id, entry]));
  const entryOf = (curve: PlotCurve): LegendEntry | undefined =>
    legend.get(curve.containerId!) ?? (curve.stationDepth === undefined ? undefined : legend.get(STATIONS_ID));
  const taken = new Set<string>();
  let overlays = 0;

  return track.groups.flatMap((group) =>
    groupBy(group.curves, (curve) => (entryOf(curve) ? overlayKey(curve) : curve.id)).map((curves): Row => {
      const curve = curves[0]!;
      const row = { group, curves, label: curve.mnemonic };
      const style = styleOf(curves);
      const fillTo = style?.fill;
      if (!entryOf(curve)) {
        const pen = styledPen(solid(freeColour(curve.quantity, taken, theme)), style, theme);
        const detail = curve.containerId === homeId ? undefined : locationOf(doc, curve.containerId!);
        return { ...row, detail, pen, lines: linesOf(styling, { curve, pen, fillTo }) };
      }
      // Colour and dashes stand for the pass, which leaves thickness to tell a track's mnemonics apart.
      const width = 1.1 + 1.1 * Math.min(3, overlays++);
      const lines = curves.flatMap((one) => {
        const { pen, isHidden } = entryOf(one)!;
        // What is in the Data Store, such as the mean of the passes, must stand out from them.
        const weight = getById(doc.containers, one.containerId!).kind === 'store' ? 2 : 1;
        return isHidden
          ? []
          : linesOf(styling, {
              curve: one,
              pass: locationOf(doc, one.containerId!),
              pen: styledPen({ ...pen, width: width * weight }, style, theme),
              fillTo,
            });
      });
      return { ...row, pen: styledPen(solid(INKS[theme].text, width), style, theme), lines };
    }),
  );
}
