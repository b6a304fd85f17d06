import { locationOf } from '@core/document/queries';
import { viewOf } from '@core/document/views';
import { outOfDate } from '@core/steps/out-of-date';
import { workspaces } from '../support/workspace';

/** Starts workspaces in which channels are found by their path, such as "Down 1 / SPIN". */
export function wells() {
  const start = workspaces();
  return async () => {
    const app = await start();
    const find = (place: string, mnemonic: string) => {
      const found = app
        .doc()
        .channels.find((one) => one.mnemonic === mnemonic && locationOf(app.doc(), one.containerId) === place);
      return found && viewOf(app.doc(), found);
    };
    const stale = () =>
      [...outOfDate(app.doc()).keys()].map((id) => app.doc().channels.find((one) => one.id === id)!.mnemonic);
    const average = async (...ids: string[]) => {
      const parameters = [{ name: 'Fewest passes', quantity: 'number', value: 0, unit: null }];
      const setup = { slots: ids, parameters, output: { mnemonic: 'MEAN', quantity: 'number' }, passAbsent: false };
      return app.call('run', { functionId: 'edit:average-passes', setup, overwrite: false });
    };
    return { ...app, find, stale, average };
  };
}
