import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import type { Limit } from '@core/functions/limit';
import type { ParameterValue } from '@core/functions/setup';
import { sameMnemonic } from '@core/mnemonics';
import type { Context } from '../context';
import type { RunFlags } from './flags';
import { followedName, positionOf } from './parameters';
import type { RunPlan } from './plan';
import { columnFor, zoneNamed } from './zones';

/** Values by a zone's name become values by its id, which a project may have given it already. */
export function withZoneIds(parameters: readonly ParameterValue[], doc: WellDocument): ParameterValue[] {
  return parameters.map(({ zones, ...constant }) => {
    const values = Object.entries(zones ?? {}).map(([name, value]) => [zoneNamed(doc, name).id, value] as const);
    return values.length > 0 ? { ...constant, zones: Object.fromEntries(values) } : constant;
  });
}

/** `ids` starts with a log's channel for each `--param NAME=@MNEMONIC`. */
export function withChannels(
  parameters: readonly ParameterValue[],
  { param = [] }: RunFlags,
  ids: readonly string[],
): ParameterValue[] {
  const positions = param.flatMap(([name, text]) => (followedName(text) ? positionOf(parameters, name) : []));
  return parameters.map((one, position) =>
    positions.includes(position) ? { ...one, channelId: ids[positions.indexOf(position)] } : one,
  );
}

/** A typed formula has no defaults, so a parameter that only the zones give holds the run to those zones. */
function zonesWithValues(doc: WellDocument, plan: RunPlan, warn: Context['warn']): string[] | undefined {
  const { fn, flags, zones, zonesVaried } = plan;
  if (flags.formula === undefined) return undefined;
  const idsOfEach = fn.signature.parameters.flatMap(({ name }) => {
    const varied = zonesVaried?.get(name);
    if (!varied && flags.param?.some(([given]) => sameMnemonic(given, name))) return [];
    const cause = varied ? 'has values in zones only' : `is taken from ${zones!.source}`;
    const where = varied ? 'in the rest of the well' : 'wherever that gives it no value';
    warn(`${name} ${cause}, so the result is absent ${where}. Add --param "${name}=VALUE" for there.`);
    const cells = (zones && columnFor(zones, name)?.cells) ?? [];
    const given = cells.flatMap((cell, row) => (cell === null ? [] : zones!.zones[row]!.name));
    return [[...new Set([...given, ...(varied ?? [])].map((zone) => zoneNamed(doc, zone).id))]];
  });
  return idsOfEach[0]?.filter((id) => idsOfEach.every((ids) => ids.includes(id)));
}

export function limitIn(doc: WellDocument, plan: RunPlan, warn: Context['warn']): Limit | undefined {
  const { top, base } = plan.interval;
  const asked = plan.flags.inZone?.map((name) => zoneNamed(doc, name).id);
  const possible = zonesWithValues(doc, plan, warn);
  const zoneIds = asked && possible ? asked.filter((id) => possible.includes(id)) : (asked ?? possible);
  if (zoneIds?.length === 0) {
    throw new UserError('No zone to compute in gives every parameter a value. Fill in the zones, or add --param.');
  }
  return (top ?? base ?? zoneIds) === undefined ? undefined : { top, base, zoneIds };
}
