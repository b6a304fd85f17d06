import { FilePlus2, Sigma, SquareFunction } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import type { ReadyFunction } from '@core/contract/state';
import { quantityLabel } from '@core/quantities';
import { pickAndAddLibraries } from '../function-manager/actions';
import { fileName } from '../platform/paths';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { attempt } from '../ui/toasts';
import styles from './form.module.css';
import { distinction } from './namesakes';

/** "32-bit Windows DLL, spinner.dll", or a formula's expression. */
export function FunctionKind({ fn: { source } }: { readonly fn: ReadyFunction }): string {
  const kind = useApp(
    (state) => state.libraries.find(({ path }) => source.kind === 'library' && path === source.path)?.kind,
  );
  if (source.kind === 'library') return `${fileName(source.path)} · ${kind ?? source.architecture}`;
  return source.kind === 'formula' ? source.expression : '';
}

interface Props {
  readonly functions: readonly ReadyFunction[];
  readonly chosenId: string | undefined;
  /** Why a function cannot be chosen. */
  readonly misfitOf?: (fn: ReadyFunction) => string | undefined;
  readonly onChoose: (id: string) => void;
  readonly onActivate?: () => void;
}

export function FunctionList({ functions, chosenId, misfitOf, onChoose, onActivate }: Props): ReactElement {
  const name = useId();
  const unready = useApp((state) => state.libraries).filter(({ kind }) => kind === undefined);
  return (
    <div role="radiogroup" aria-label="Function" className={styles.functions}>
      {functions.map((fn) => {
        const misfit = misfitOf?.(fn);
        const Icon = fn.source.kind === 'formula' ? Sigma : SquareFunction;
        const detail = misfit ?? fn.signature.inputs.map(({ quantity }) => quantityLabel(quantity)).join(', ');
        return (
          <label
            key={fn.id}
            title={fn.source.kind === 'library' ? fn.source.path : fn.signature.description}
            onDoubleClick={onActivate}
          >
            <input
              type="radio"
              name={name}
              checked={fn.id === chosenId}
              disabled={misfit !== undefined}
              data-autofocus={fn.id === chosenId || undefined}
              onChange={() => onChoose(fn.id)}
            />
            <Icon role="img" aria-label={fn.source.kind} />
            <span className="truncate">
              <span>{fn.signature.name}</span> <span className="muted">{distinction(fn, functions)}</span>
            </span>
            <span className={styles.functionDetail} title={detail}>
              {detail}
            </span>
          </label>
        );
      })}
      {unready.map(({ path, problem }) => (
        <label key={path} title={problem}>
          <input type="radio" name={name} disabled />
          <SquareFunction aria-hidden />
          <span className="truncate">{fileName(path)}</span>
          <span className={styles.functionDetail}>{problem ?? 'loading'}</span>
        </label>
      ))}
    </div>
  );
}

export function AddLibraryButton(): ReactElement {
  return (
    <Button icon={FilePlus2} onClick={() => attempt(pickAndAddLibraries)}>
      Add a library…
    </Button>
  );
}
