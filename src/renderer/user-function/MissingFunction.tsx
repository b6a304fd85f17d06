import type { ReactElement } from 'react';
import { libraryPathOf } from '@core/functions/source';
import type { FunctionStep } from '@core/steps/step';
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

/** Stands in for Run or Generate while a step's function is not at hand. */
export function MissingFunction({ step: { id: stepId, source } }: { readonly step: FunctionStep }): ReactElement {
  const path = libraryPathOf(source);
  const status = useApp((state) => state.libraries.find((library) => library.path === path));
  if (path === undefined)
    return (
      <>
        <div className={styles.outcome}>
          <Warning>Its formula is missing or has an error. The stored result is intact.</Warning>
        </div>
        <Button onClick={() => runCommand('formula.manage')}>Formulas…</Button>
      </>
    );
  if (status?.state === 'loading') return <span className="muted">Loading {fileName(path)}…</span>;

  const locate = async (): Promise<void> => {
    const [located] = await pickLibraries('file', `Locate ${fileName(path)}`);
    if (located !== undefined) await call('locateLibrary', { stepId, path: located });
  };
  const trust = async (): Promise<void> => {
    const body = (
      <>
        <p>A library is a program: it can do anything that you can. Trust it only if you know where it came from.</p>
        <code>{path}</code>
      </>
    );
    if (await confirm('Trust and load this library?', body, 'Trust')) await call('locateLibrary', { stepId, path });
  };

  return (
    <>
      <div className={styles.outcome}>
        <Warning>
          {status?.problem ?? `You have not added ${path}, so it was not loaded.`} The stored result is intact.
        </Warning>
      </div>
      <Button onClick={() => attempt(locate)}>Locate…</Button>
      {status ? (
        <Button onClick={() => attempt(() => call('reloadLibrary', { path }))}>Reload</Button>
      ) : (
        <Button onClick={() => attempt(trust)}>Trust…</Button>
      )}
    </>
  );
}
