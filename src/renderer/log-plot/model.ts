import type { CurveStyle } from '@core/plot-layout';
import type { Axis } from '@core/plot/axis';
import type { Group, PlotCurve, Track, TrackChannels } from '@core/plot/tracks';
import type { Theme } from '../ui/theme';

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly isDashed: boolean;
  /** A legend shows it as a point with its spread. */
  readonly isPoint?: boolean;
}

export interface Line {
  readonly curve: PlotCurve;
  /** What tells it from the other lines of its row. */
  readonly pass?: string;
  readonly pen: Pen;
  /** Shades between it and an edge, zero, or another line on its scale. */
  readonly fillTo?: PlotCurve | CurveStyle['fill'];
  /** Its samples are drawn as points that no line joins. */
  readonly isPoints?: boolean;
  /** Hidden samples. They are not read out, and do not decide a scale. */
  readonly isFaint?: boolean;
}

/** One scale line of a track's header: a curve, or one mnemonic in several passes. Later rows are drawn on top. */
export interface Row {
  readonly group: Group;
  readonly curves: readonly PlotCurve[];
  readonly label: string;
  /** Such as the pass that the curve is from, or that it is a preview. */
  readonly detail?: string;
  readonly pen: Pen;
  readonly lines: readonly Line[];
}

export interface LegendEntry {
  readonly id: string;
  readonly label: string;
  readonly pen: Pen;
  readonly isHidden: boolean;
}

/** What a plot shows. Colours are asked for by theme, since an export is light whatever the window is. */
export interface PlotModel {
  readonly axis: Axis;
  readonly title: string;
  /** Where the curves are from, if neither the title nor a legend says. */
  readonly caption?: string;
  readonly tracks: readonly Track[];
  /** Whether a curve is what the plot is of. The view fits those, and not a survey of the whole well beside them. */
  readonly isMain: (curve: PlotCurve) => boolean;
  readonly rowsOf: (track: Track, theme: Theme) => Row[];
  readonly legend?: {
    readonly entriesOf: (theme: Theme) => LegendEntry[];
    readonly toggle: (id: string) => void;
  };
  /** Keeps a new arrangement. The label names the undo step. */
  readonly arrange: (tracks: readonly Track[], label: string) => void;
  /** Whether curves and tracks can be added, moved and removed, besides being scaled and resized. */
  readonly isOpen: boolean;
  /** What an open plot can be given to show. */
  readonly channels?: TrackChannels;
  /** Takes the position of a click on the curves, or of the cursor at Enter, in metres or hours. */
  readonly onPick?: (position: number) => void;
  /** A position to mark with a line. */
  readonly picked?: number;
  /** Undefined while there is nothing to reset. */
  readonly reset?: () => void;
}

export const rowName = ({ label, detail }: Row): string => (detail ? `${label} (${detail})` : label);

export const trackName = (track: Track, rows: readonly Row[]): string => track.note ?? rows.map(rowName).join(', ');
