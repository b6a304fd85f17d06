import { FilePlus2, Sigma, SquareFunction } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import type { ReadyFunction } from '@core/contract/state';
import type { InputSpec, Signature } from '@core/functions/function';
import { expressionOf, kindNoun, libraryPathOf } from '@core/functions/source';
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
  const path = libraryPathOf(source);
  const kind = useApp((state) => state.libraries.find((library) => library.path === path)?.kind);
  return path === undefined ? (expressionOf(source) ?? '') : [fileName(path), kind].filter(Boolean).join(' · ');
}

/** What the function's author says of it. */
export function HelpLine({ signature: { description } }: { readonly signature: Signature }): ReactElement | null {
  return description ? <p className="muted selectable">{description}</p> : null;
}

function describeInput({ name, quantity }: InputSpec): string {
  const measures = quantityLabel(quantity);
  return name === undefined || name.toLowerCase() === measures.toLowerCase()
    ? measures
    : `${name} (${measures.toLowerCase()})`;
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
        const Icon = libraryPathOf(fn.source) === undefined ? Sigma : SquareFunction;
        const detail = misfit ?? fn.signature.inputs.map(describeInput).join(', ');
        return (
          <label key={fn.id} title={libraryPathOf(fn.source) ?? fn.signature.description} onDoubleClick={onActivate}>
            <input
              type="radio"
              name={name}
              checked={fn.id === chosenId}
              disabled={misfit !== undefined}
              data-autofocus={fn.id === chosenId || undefined}
              onChange={() => onChoose(fn.id)}
            />
            <Icon role="img" aria-label={kindNoun(fn.source)} />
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
