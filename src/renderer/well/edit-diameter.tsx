import { call } from '../platform/calls';
import { openDialog } from '../ui/dialogs';
import { DiameterDialog } from './DiameterDialog';

/** Gives the id of the stepped diameter's channel, unless the user cancels. */
export async function editDiameter(): Promise<string | undefined> {
  const stored = await call('diameterSteps');
  return openDialog<string>((close) => <DiameterDialog stored={stored} close={close} />);
}
