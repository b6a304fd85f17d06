import { Bug } from 'lucide-react';
import type { ReactElement } from 'react';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { attempt } from '../ui/toasts';
import styles from './FunctionManager.module.css';

/** Says that debugging is on, and shows the process to attach to while a run is held. */
export function DebugBanner(): ReactElement | null {
  const isDebugging = useApp((state) => state.isDebugging);
  const held = useApp(({ jobs }) => jobs.find(({ heldProcessId }) => heldProcessId !== undefined));
  if (!isDebugging && !held) return null;
  return (
    <section className={styles.banner} aria-label="Debugging">
      <Bug aria-hidden />
      <p className="grow" role="status">
        {held ? (
          <>
            The library is loaded in process <strong>{held.heldProcessId}</strong>. Attach Visual Studio or gdb to it,
            set your breakpoints, and continue.
          </>
        ) : (
          'Debugging is on. Run a library, and it will wait for your debugger, with no time limit. Previews do not wait.'
        )}
      </p>
      {held ? (
        <>
          <Button primary onClick={() => attempt(() => call('continueJob', { id: held.id }))}>
            Continue
          </Button>
          <Button onClick={() => attempt(() => call('cancelJob', { id: held.id }))}>Cancel</Button>
        </>
      ) : (
        <Button onClick={() => attempt(() => call('setDebugging', { isOn: false }))}>Turn off</Button>
      )}
    </section>
  );
}
