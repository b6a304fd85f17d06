export type Marker = 'circle' | 'square' | 'diamond' | 'triangle-up' | 'triangle-down' | 'x';

export interface PointSet {
  /** Its name in the legend. A set with none is left out of it. */
  readonly label?: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly colour: string;
  /** A value for each point, which the chart's `shading` turns into its colour. */
  readonly shades?: ArrayLike<number>;
  readonly marker?: Marker;
  readonly isHollow?: boolean;
  /** In pixels. */
  readonly size?: number;
  readonly opacity?: number;
  /** What pointing at each point says. Without these, it says the label and the two values. */
  readonly tips?: readonly string[];
}

export interface ChartLine {
  readonly label?: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly colour: string;
  readonly isDashed?: boolean;
}

export interface ChartAxis {
  readonly title: string;
  /** Keeps zero in view. */
  readonly hasZero?: boolean;
  /** Values grow downward, as depths do. */
  readonly isReversed?: boolean;
}

/** Points and lines on two axes. Numbers are in the units that the titles name, and all text is shown as it is. */
export interface Chart {
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly sets: readonly PointSet[];
  readonly lines: readonly ChartLine[];
  readonly shading?: {
    readonly title: string;
    readonly min: number;
    readonly max: number;
    readonly isReversed?: boolean;
  };
}

/** A corner of an outline that was drawn on a chart, in the units of its axes. */
export type Corner = readonly [x: number, y: number];
