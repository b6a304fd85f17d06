import { FileClock, Gem, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand, useCommands } from '../commands/registry';
import styles from './Welcome.module.css';

const STARTS = [
  {
    id: 'file.open',
    title: 'Open logs or a project',
    detail: 'LAS, LIS, DLIS, text tables, Excel, or a .beryl project',
  },
  { id: 'library.add', title: 'Add a function library', detail: 'Your own 32-bit or 64-bit DLL, unchanged' },
  { id: 'help.demo', title: 'Open the demo well', detail: 'Six synthetic passes and a station, with sample functions' },
  {
    id: 'help.rawDemo',
    title: 'Practise on a raw survey',
    detail: 'The demo well again, with passes to put on depth and clean',
  },
  { id: 'help.walk', title: 'Follow the walk-through', detail: 'A whole job on that survey, in ten minutes' },
];

interface StartProps {
  readonly id: string;
  readonly title: string;
  readonly detail?: string;
  readonly icon: LucideIcon | undefined;
}

function Start({ id, title, detail, icon: Icon }: StartProps): ReactElement {
  return (
    <button type="button" className={styles.start} onClick={() => runCommand(id)}>
      {Icon && <Icon aria-hidden />}
      <span className="truncate">
        {title}
        {detail && <small>{detail}</small>}
      </span>
    </button>
  );
}

export function Welcome(): ReactElement {
  const commands = useCommands();
  const recent = commands.filter(({ group }) => group === 'recent').slice(0, 5);
  return (
    <div className={styles.welcome}>
      <div className={styles.column}>
        <h1 className="row">
          <Gem aria-hidden />
          Beryl
        </h1>
        <p className="muted">Browse production logs, and run your own functions on them.</p>
        <div className="stack">
          {STARTS.map((start) => (
            <Start key={start.id} {...start} icon={commands.find(({ id }) => id === start.id)?.icon} />
          ))}
        </div>
        {recent.length > 0 && (
          <section className={styles.recent} aria-label="Recent projects">
            <h2>Recent projects</h2>
            {recent.map(({ id, label }) => (
              <Start key={id} id={id} title={label} icon={FileClock} />
            ))}
          </section>
        )}
        <p className="muted">You can also drop files anywhere on this window.</p>
      </div>
    </div>
  );
}
