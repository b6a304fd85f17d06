import { UserError } from '../errors';
import { sameMnemonic } from '../mnemonics';
import { WELL_DATA_ID, type Channel, type WellDocument } from './model';
import { channelsIn, getById, isPass, locationOf } from './queries';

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
export function inputsInPass<Samples>(
  doc: WellDocument<Samples>,
  inputs: readonly Channel<Samples>[],
  passId: string,
): Channel<Samples>[] {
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
