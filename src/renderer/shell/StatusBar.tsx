import { SquareTerminal } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/registry';
import { DebugBanner } from '../function-manager/DebugBanner';
import { useApp } from '../state/app-state';
import { useStatus } from '../state/status';
import { useView } from '../state/view-state';
import { JobProgress } from '../ui/JobProgress';
import styles from './shell.module.css';

export function StatusBar(): ReactElement {
  const readout = useView((state) => state.readout);
  const status = useStatus();
  const showsOutput = useView((state) => state.showsOutput);
  const hasOutput = useApp((state) => state.output !== '');
  const isHeld = useApp(({ jobs }) => jobs.at(-1)?.heldProcessId !== undefined);
  return (
    <>
      <DebugBanner />
      <footer className={styles.status}>
        <span className="grow truncate">{readout}</span>
        <span role="status" aria-label="Last run" className="truncate" title={status}>
          {status}
        </span>
        {!isHeld && <JobProgress />}
        {hasOutput && (
          <button
            type="button"
            className={styles.outputToggle}
            aria-pressed={showsOutput}
            onClick={() => runCommand('view.output')}
          >
            <SquareTerminal aria-hidden />
            Library output
          </button>
        )}
      </footer>
    </>
  );
}
