import type { AnyDocument, Container } from '@core/document/model';
import { locationOf } from '@core/document/queries';
import { groupBy, overlayKey, type PlotCurve, type Track } from '@core/plot/tracks';
import type { Theme } from '../../ui/theme';
import type { LegendEntry, Row } from '../model';
import { freeColour, INKS, passPens, solid } from '../pens';

export interface Styling {
  readonly doc: AnyDocument;
  /** The passes that are overlaid, a colour each. Empty where colours go by quantity. */
  readonly passes: readonly Container[];
  readonly hiddenPassIds: readonly string[];
  /** The one container that the plot is of, if so. A channel from any other says where it is from. */
  readonly homeId: string | undefined;
}

export function legendOf({ doc, passes, hiddenPassIds }: Styling, theme: Theme): LegendEntry[] {
  return [...passPens(passes, theme)].map(([id, pen]) => ({
    id,
    pen,
    label: locationOf(doc, id),
    isHidden: hiddenPassIds.includes(id),
  }));
}

export function tabRows(styling: Styling, track: Track, theme: Theme): Row[] {
  const { doc, homeId } = styling;
  const legend = new Map(legendOf(styling, theme).map((entry) => [entry.id, entry]));
  const entryOf = (curve: PlotCurve): LegendEntry | undefined => legend.get(curve.containerId!);
  const taken = new Set<string>();
  let overlays = 0;

  return track.groups.flatMap((group) =>
    groupBy(group.curves, (curve) => (entryOf(curve) ? overlayKey(curve) : curve.id)).map((curves): Row => {
      const curve = curves[0]!;
      const row = { group, curves, label: curve.mnemonic };
      if (!entryOf(curve)) {
        const pen = solid(freeColour(curve.quantity, taken, theme));
        const detail = curve.containerId === homeId ? undefined : locationOf(doc, curve.containerId!);
        return { ...row, detail, pen, lines: [{ curve, pen }] };
      }
      // Colour and dashes stand for the pass, which leaves thickness to tell a track's mnemonics apart.
      const width = 1.1 + 1.1 * Math.min(3, overlays++);
      const lines = curves.flatMap((one) => {
        const { label, pen, isHidden } = entryOf(one)!;
        return isHidden ? [] : [{ curve: one, pass: label, pen: { ...pen, width } }];
      });
      return { ...row, pen: solid(INKS[theme].text, width), lines };
    }),
  );
}
