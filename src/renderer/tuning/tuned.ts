import { useEffect } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { displayConversion, type Meaning } from '@core/curve';
import type { ParameterSpec } from '@core/functions/function';
import { parameterUnit, withUnit } from '@core/functions/parameters';
import type { Output } from '@core/functions/run';
import { formatNumber } from '@core/numbers';
import type { ValueRef } from '@core/tuning/requests';
import type { UnitSystem } from '@core/units/systems';
import { asDifference, convert, type Unit } from '@core/units/units';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import type { FormRequest } from '../user-function/request';
import { nameInZone } from '../user-function/typed';
import { useIntervalZones } from './zones';

/** A form as it stood when a fit or a sensitivity was opened on it. */
export interface Tuned {
  readonly request: FormRequest;
  readonly specs: readonly ParameterSpec[];
  readonly inputs: readonly MirrorChannel[];
  readonly output: Output;
}

/** One number of a form: a parameter's constant, or its value in a zone. */
export interface Tunable {
  readonly key: string;
  readonly ref: ValueRef;
  readonly name: string;
  readonly spec: ParameterSpec;
  /** Undefined where it follows a channel. */
  readonly value: number | undefined;
  readonly unit: Unit;
}

export function keyOf({ parameter, zoneId = '' }: ValueRef): string {
  return `${parameter} ${zoneId}`;
}

/** Whole numbers are left out, since they have no slope to follow. */
export function useTunables({ request, specs }: Tuned): Tunable[] {
  const zones = useIntervalZones();
  const system = useApp(({ doc }) => doc.unitSystem);
  return specs.flatMap((spec, parameter) => {
    const given = request.setup.parameters[parameter]!;
    const unit = parameterUnit(spec, given.unit, system);
    return [undefined, ...zones].flatMap((zone) => {
      const value = zone ? given.zones?.[zone.id] : given.channelId ? undefined : given.value;
      const ref = { parameter, zoneId: zone?.id };
      return (zone && value === undefined) || spec.integer
        ? []
        : { key: keyOf(ref), ref, name: nameInZone(spec, zone), spec, value, unit };
    });
  });
}

/** A difference between values of a curve, given in its stored unit. */
export function formatDifference(amount: number, curve: Meaning, system: UnitSystem): string {
  const { from, to } = displayConversion(curve, system);
  return withUnit(formatNumber(convert(amount, asDifference(from), asDifference(to)), 3), to);
}

/** Closing the dialog cancels its work, and lets its curves go. */
export function useEndOfTuning(): void {
  useEffect(() => () => void call('endTuning').catch(() => undefined), []);
}
