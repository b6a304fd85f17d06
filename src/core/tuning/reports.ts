import type { IndexedCurve } from '../curve';
import type { ParameterValue } from '../functions/setup';
import type { ValueRef } from './requests';

/** `no-effect` and `collinear` mean that the data cannot settle the value, and `unfinished` that the fit stopped short. */
export type FitStatus = 'settled' | 'at-minimum' | 'at-maximum' | 'no-effect' | 'collinear' | 'unfinished';

/** Its numbers are in the parameter's internal unit. */
export interface FittedValue extends ValueRef {
  /** "Gain", or "Gain in Upper". */
  readonly name: string;
  readonly start: number;
  readonly value: number;
  /** A difference. Null unless the value is settled and there are more samples than values. */
  readonly standardError: number | null;
  readonly status: FitStatus;
}

export interface FittedPass<Curve = IndexedCurve> {
  readonly name: string;
  /** The result with the fitted values. */
  readonly curve: Curve;
  /** What was compared, in the result's unit: on the result's rows, or one row for each station. */
  readonly target: Curve;
  /** The target less the result, on the target's rows. It measures a difference. */
  readonly residual: Curve;
}

export interface FitReport<Curve = IndexedCurve> {
  readonly values: readonly FittedValue[];
  /** The setup's parameters with the fitted values in their places, for a user who accepts them. */
  readonly parameters: readonly ParameterValue[];
  /** In the unit of the residuals, as is `startRms`, which the values had at the start. */
  readonly rms: number;
  readonly startRms: number;
  readonly samples: number;
  readonly passes: readonly FittedPass<Curve>[];
  /** Whole sentences, with one for each value that is not settled. */
  readonly warnings: readonly string[];
}

/** How far one plus or minus moves the result, as differences in the result's unit. */
export interface Effect extends ValueRef {
  readonly name: string;
  readonly rms: number;
  readonly largest: number;
  /** Its part of the band's squared width, from 0 to 1. */
  readonly share: number;
}

export interface SensitivityReport<Curve = IndexedCurve> {
  readonly curve: Curve;
  /** The band's edges. The effects are taken as independent, so they add in quadrature on each side. */
  readonly low: Curve;
  readonly high: Curve;
  /** The one that matters most is first. */
  readonly effects: readonly Effect[];
  readonly warnings: readonly string[];
}

/** A number as it crossed to or from the function, in `unit`. */
export interface Crossed {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** Where it came from, or what Beryl made of it: "from the zone Upper", "absent". */
  readonly note?: string;
}

/** One call of a function, out of a run over the whole pass. */
export interface Probe {
  /** From 0. */
  readonly row: number;
  /** Where the row is, in metres, or in hours at a station. */
  readonly position: number;
  /** In metres. */
  readonly depth: number;
  readonly inputs: readonly Crossed[];
  readonly parameters: readonly Crossed[];
  /** One for each output, exactly as returned. Empty where the row was skipped. */
  readonly returned: readonly Crossed[];
  /** A sentence that says why the function was not called here, if it was not. */
  readonly skipped?: string;
}
