import type { ReactElement } from 'react';
import type { FunctionObject } from '@core/document/model';
import { runCommand } from '../commands/registry';
import { pickLibraries } from '../function-manager/actions';
import { call } from '../platform/calls';
import { fileName } from '../platform/paths';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { confirm } from '../ui/dialogs';
import { Warning } from '../ui/Field';
import { attempt } from '../ui/toasts';
import styles from './form.module.css';

/** Stands in for Generate while an object's function cannot run. */
export function MissingFunction({
  object: { id: objectId, source },
}: {
  readonly object: FunctionObject;
}): ReactElement {
  const status = useApp((state) =>
    state.libraries.find(({ path }) => source.kind === 'library' && path === source.path),
  );
  if (source.kind !== 'library')
    return (
      <>
        <div className={styles.outcome}>
          <Warning>This object&apos;s formula is missing or has an error. The stored result is intact.</Warning>
        </div>
        <Button onClick={() => runCommand('formula.manage')}>Formulas…</Button>
      </>
    );
  if (status?.state === 'loading') return <span className="muted">Loading {fileName(source.path)}…</span>;

  const locate = async (): Promise<void> => {
    const [path] = await pickLibraries('file', `Locate ${fileName(source.path)}`);
    if (path !== undefined) await call('locateLibrary', { objectId, path });
  };
  const trust = async (): Promise<void> => {
    const body = (
      <>
        <p>A library is a program: it can do anything that you can. Trust it only if you know where it came from.</p>
        <code>{source.path}</code>
      </>
    );
    if (await confirm('Trust and load this library?', body, 'Trust'))
      await call('locateLibrary', { objectId, path: source.path });
  };

  return (
    <>
      <div className={styles.outcome}>
        <Warning>
          {status?.problem ?? `You have not added ${source.path}, so it was not loaded.`} The stored result is intact.
        </Warning>
      </div>
      <Button onClick={() => attempt(locate)}>Locate…</Button>
      {status ? (
        <Button onClick={() => attempt(() => call('reloadLibrary', { path: source.path }))}>Reload</Button>
      ) : (
        <Button onClick={() => attempt(trust)}>Trust…</Button>
      )}
    </>
  );
}
