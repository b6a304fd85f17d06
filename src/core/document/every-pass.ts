import { UserError } from '../errors';
import type { RunControl, UserFunction } from '../functions/function';
import { parametersOf } from '../functions/run';
import { sameMnemonic } from '../mnemonics';
import type { Derived } from './derive';
import { reasonToSkip, shareOf, type Skipped } from './generate';
import { WELL_DATA_ID, type Channel, type WellDocument } from './model';
import { channelPath, channelsIn, getById, isPass, locationOf } from './queries';

/** The one channel of a container with this mnemonic. Case matters only where it tells two apart. */
export function findChannel<Samples>(
  doc: WellDocument<Samples>,
  containerId: string,
  mnemonic: string,
): Channel<Samples> | undefined {
  const alike = channelsIn(doc, containerId).filter((channel) => sameMnemonic(channel.mnemonic, mnemonic));
  const matches = alike.length > 1 ? alike.filter((channel) => channel.mnemonic === mnemonic) : alike;
  if (alike.length > 1 && matches.length !== 1) {
    throw new UserError(`${locationOf(doc, containerId)} has ${alike.length} channels called ${mnemonic}. Rename one.`);
  }
  return matches[0];
}

/**
 * The inputs for another pass. Those from the first input's pass are matched by mnemonic there, and then in the
 * well data; those from anywhere else, such as a deviation survey, serve every pass.
 */
function inputsInPass(doc: WellDocument, inputs: readonly Channel[], passId: string): Channel[] {
  const homeId = inputs[0]?.containerId;
  return inputs.map((input, slot) => {
    const followsPass = slot === 0 || (input.containerId === homeId && isPass(getById(doc.containers, homeId)));
    if (!followsPass || input.containerId === passId) return input;
    const match =
      findChannel(doc, passId, input.mnemonic) ??
      (slot > 0 ? findChannel(doc, WELL_DATA_ID, input.mnemonic) : undefined);
    if (!match) throw new UserError(`It has no channel ${input.mnemonic}.`);
    return match;
  });
}

/** One of the places where a function is run again with the same parameters. */
export interface Target {
  readonly name: string;
  readonly inputs: () => readonly Channel[];
}

export function inPass(doc: WellDocument, inputs: readonly Channel[], passId: string): Target {
  return { name: locationOf(doc, passId), inputs: () => inputsInPass(doc, inputs, passId) };
}

export function onChannel(doc: WellDocument, channelId: string): Target {
  const channel = getById(doc.channels, channelId);
  return { name: channelPath(doc, channel), inputs: () => [channel] };
}

/** An edit's parameters are in the terms of its input: a window of 2 m must not become 2 hours at a station. */
function requireSameParameters(fn: UserFunction, typedFor: Channel, first: Channel): void {
  const typed = parametersOf(fn, typedFor);
  const other = parametersOf(fn, first).find(
    ({ quantity, fixedUnit }, i) => quantity !== typed[i]?.quantity || fixedUnit?.symbol !== typed[i].fixedUnit?.symbol,
  );
  if (other)
    throw new UserError(`${other.name} would be in another kind of unit here. Run it on this channel by itself.`);
}

/** Runs on each target what was filled in for `template`, and goes on past those that fail. */
export async function deriveEach(
  fn: UserFunction,
  template: readonly Channel[],
  targets: readonly Target[],
  deriveOne: (inputs: readonly Channel[], control: RunControl) => Promise<Derived>,
  control: RunControl,
): Promise<{ results: Derived[]; skipped: Skipped[] }> {
  const results: Derived[] = [];
  const skipped: Skipped[] = [];
  for (const [position, target] of targets.entries()) {
    try {
      const inputs = target.inputs();
      requireSameParameters(fn, template[0]!, inputs[0]!);
      results.push(await deriveOne(inputs, shareOf(control, position, targets.length)));
    } catch (error) {
      skipped.push({ name: target.name, reason: reasonToSkip(error) });
    }
  }
  return { results, skipped };
}
