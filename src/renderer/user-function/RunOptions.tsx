import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { Container } from '@core/document/model';
import { containerName } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import { askStationDepth } from '../info/DepthDialog';
import { Button } from '../ui/Button';
import { Choice, Warning } from '../ui/Field';
import styles from './form.module.css';

interface PassAbsentProps {
  readonly signature: Signature;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function PassAbsentChoice({ signature: { acceptsAbsent }, checked, onChange }: PassAbsentProps): ReactElement {
  const title = acceptsAbsent ? 'For functions that fill gaps' : 'The library does not export SetAbsentValue';
  return (
    <Choice
      title={title}
      disabled={!acceptsAbsent}
      checked={checked}
      onChange={(event) => onChange(event.target.checked)}
    >
      Pass absent samples to the function
    </Choice>
  );
}

/** A function is given the depth of each sample, which a station's file may not hold. */
export function StationDepthPrompt({ first }: { readonly first: MirrorChannel | undefined }): ReactElement | null {
  if (first?.index.quantity !== 'time' || first.index.stationDepth !== undefined) return null;
  return (
    <div className="row">
      <Warning>The depth of this station is not in its file.</Warning>
      <Button onClick={() => void askStationDepth(first)}>Give the depth…</Button>
    </div>
  );
}

interface PassChoiceProps {
  readonly passes: readonly Container[];
  readonly chosenIds: readonly string[];
  readonly onChange: (ids: string[]) => void;
}

export function PassChoice({ passes, chosenIds, onChange }: PassChoiceProps): ReactElement {
  const toggle = (toggled: string): void =>
    onChange(passes.map(({ id }) => id).filter((id) => chosenIds.includes(id) !== (id === toggled)));
  return (
    <div role="group" aria-label="Passes" className={styles.passes}>
      {passes.map((pass) => (
        <Choice key={pass.id} checked={chosenIds.includes(pass.id)} onChange={() => toggle(pass.id)}>
          {containerName(pass)}
        </Choice>
      ))}
    </div>
  );
}
