import { LifeBuoy } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '@core/numbers';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { confirm } from '../ui/dialogs';
import { formatTime } from '../ui/format';
import { attempt } from '../ui/toasts';
import { projectName, replaceDocument } from './actions';
import styles from './RecoveryBanner.module.css';

/** Offers the newest unsaved work that an earlier run left. It stays on offer until it is recovered or discarded. */
export function RecoveryBanner(): ReactElement | null {
  const offer = useApp((state) => state.recoveries[0]);
  if (!offer) return null;
  const { id, projectPath, channels, time } = offer;
  async function discard(): Promise<void> {
    if (await confirm('Discard the unsaved work?', 'It cannot be recovered afterwards.', 'Discard'))
      await call('discardRecovery', { id });
  }
  return (
    <section className={styles.banner} aria-label="Unsaved work">
      <LifeBuoy aria-hidden />
      <p className="grow">
        Beryl closed with unsaved work in <strong>{projectName(projectPath)}</strong> ({countOf(channels, 'channel')},{' '}
        {formatTime(time)}).
      </p>
      <Button primary onClick={() => attempt(() => replaceDocument(() => call('recover', { id })))}>
        Recover
      </Button>
      <Button onClick={() => attempt(discard)}>Discard…</Button>
    </section>
  );
}
