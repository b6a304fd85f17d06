import { Eraser, X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { runCommand } from '../commands/registry';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { IconButton } from '../ui/Button';
import { attempt } from '../ui/toasts';
import styles from './shell.module.css';

export function OutputPane(): ReactElement {
  const output = useApp((state) => state.output);
  const text = useRef<HTMLPreElement>(null);
  useEffect(() => {
    text.current?.scrollTo({ top: text.current.scrollHeight });
  }, [output]);
  return (
    <section className={styles.output} aria-label="Library output">
      <header className="row">
        <h3 className="grow">Library output</h3>
        <IconButton label="Clear the output" icon={Eraser} onClick={() => attempt(() => call('clearOutput'))} />
        <IconButton label="Hide the output" icon={X} onClick={() => runCommand('view.output')} />
      </header>
      <pre ref={text} className="selectable" tabIndex={0}>
        {output || <span className="muted">What a library prints with printf shows here.</span>}
      </pre>
    </section>
  );
}
