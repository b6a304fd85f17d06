import type { FlowSetup } from './setup';

// Every number here is in SI, but a spinner's speed is in rps. Null is a number that cannot be known.

export const SENSES = ['positive', 'negative'] as const;
/** Which way the spinner turns. It is positive when the fluid passes the tool upward. */
export type Sense = (typeof SENSES)[number];
export type BySense<Value> = Readonly<Record<Sense, Value>>;

export function bySense<Value>(valueOf: (sense: Sense) => Value): BySense<Value> {
  return { positive: valueOf('positive'), negative: valueOf('negative') };
}

/** One pass in one calibration zone. */
export interface CalibrationPoint {
  readonly passId: string;
  readonly pass: string;
  /** Positive going down. */
  readonly cableSpeed: number;
  readonly rps: number;
  /** The line that it belongs to, or why it is on neither. */
  readonly use: Sense | 'stalled' | 'left-out';
}

/** rps = slope × (cable speed − intercept) */
export interface CalibrationLine {
  readonly slope: number;
  /** The cable speed at which the line gives no rotation. */
  readonly intercept: number;
  readonly r2: number;
  readonly passes: number;
}

export interface ZoneFit extends BySense<CalibrationLine | null> {
  readonly id: string;
  readonly name: string;
  readonly top: number;
  readonly base: number;
  readonly points: readonly CalibrationPoint[];
}

/** How a spinner answers to the flow at one depth. Neither threshold is below zero. */
export interface Response {
  readonly slopes: BySense<number>;
  readonly thresholds: BySense<number>;
}

export interface ZoneResult extends ZoneFit {
  /** What the profile uses here, whether fitted, typed or carried from another zone. */
  readonly response: Response | null;
  /** Positive going up. */
  readonly velocity: number | null;
  readonly rate: number | null;
}

export interface Contribution {
  readonly name: string;
  readonly top: number;
  readonly base: number;
  /** The rate above it less the rate below it. It is negative where fluid leaves the well. */
  readonly rate: number | null;
  /** Of the total, so 1 is all of it. It is negative where a perforation works against the well, as a thief zone does. */
  readonly share: number | null;
}

export interface StationCheck {
  readonly name: string;
  readonly depth: number;
  readonly rps: number;
  /** Null where the spinner stalled. */
  readonly velocity: number | null;
  /** What the passes give at that depth. */
  readonly profileVelocity: number | null;
}

/** All that a spinner survey tells, as plain data. */
export interface FlowAnalysis {
  readonly zones: readonly ZoneResult[];
  readonly contributions: readonly Contribution[];
  /** The rate above the top perforation. It is negative in an injector. */
  readonly totalRate: number | null;
  readonly stations: readonly StationCheck[];
  readonly warnings: readonly string[];
  /** Why there is no profile, if there is none. */
  readonly problem: string | null;
}

/** A profile that has been applied, analysed with the passes and zones as they now are. */
export interface AppliedFlow extends FlowAnalysis {
  readonly surveyId: string;
  /** "Survey 1", with the result's name where the survey has several profiles. */
  readonly title: string;
  readonly setup: FlowSetup;
  /** The channels, the diameter, the factor and any typed values as label and text, in the document's units. */
  readonly facts: readonly (readonly [label: string, text: string])[];
  /** The mean velocity, then the rate and the contributions where there are any. */
  readonly channelIds: readonly string[];
  /** Why those channels are out of date, in which case they may differ from these figures. */
  readonly outOfDate: string | null;
}
