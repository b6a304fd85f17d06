import { findById } from '../document/queries';
import { UserError } from '../errors';
import type { ParameterSpec } from '../functions/function';
import type { RunRequest } from '../functions/run';
import type { ParameterValue } from '../functions/setup';
import { zoneValuesOf } from '../functions/varying';
import type { ValueRef } from './requests';
import type { Subject } from './subject';

/** One number of a setup, as it stands. */
export interface NamedValue extends ValueRef {
  readonly name: string;
  readonly spec: ParameterSpec;
  /** A zone with no value of its own has the parameter's. */
  readonly value: number;
  /** It has no one number, since a channel gives it. */
  readonly followsChannel: boolean;
}

export function namedValues({ doc, specs, parameters, passes }: Subject, refs: readonly ValueRef[]): NamedValue[] {
  return refs.map(({ parameter, zoneId }, position) => {
    const [spec, given] = [specs[parameter], parameters[parameter]];
    if (!spec || !given) throw new UserError('The function no longer has that parameter. Choose again.');
    const zone = findById(doc.zones, zoneId);
    if (zoneId !== undefined && (!zone || zone.type === 'marker')) {
      throw new UserError(`The zone chosen for ${spec.name} has been deleted, or is a marker. Choose another.`);
    }
    const name = zone ? `${spec.name} in ${zone.name}` : spec.name;
    if (refs.findIndex((other) => other.parameter === parameter && other.zoneId === zoneId) < position) {
      throw new UserError(`${name} is named twice. Name it once.`);
    }
    const own = zone && given.zones?.[zone.id];
    const followsChannel = own === undefined && passes[0]!.request.variations?.[parameter]?.channel !== undefined;
    return { parameter, zoneId, name, spec, value: own ?? given.value, followsChannel };
  });
}

/** Parameters with other numbers in some places. */
export function withValues(
  parameters: readonly ParameterValue[],
  refs: readonly ValueRef[],
  values: readonly number[],
): ParameterValue[] {
  const changed = [...parameters];
  refs.forEach(({ parameter, zoneId }, position) => {
    const [old, value] = [changed[parameter]!, values[position]!];
    changed[parameter] =
      zoneId === undefined ? { ...old, value } : { ...old, zones: { ...old.zones, [zoneId]: value } };
  });
  return changed;
}

/** A pass's request with these constants and zone values. It follows the channels that it did. */
export function requestWith({ doc }: Subject, request: RunRequest, parameters: readonly ParameterValue[]): RunRequest {
  const variations = parameters.map((parameter, position) => {
    const [zones, earlier] = [zoneValuesOf(parameter.zones, doc.zones), request.variations?.[position]];
    return earlier || zones.length > 0 ? { ...earlier, zones } : undefined;
  });
  return { ...request, parameters: parameters.map(({ value }) => value), variations };
}
