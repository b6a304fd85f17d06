import { Play, SquareFunction, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { lastRunOf } from '@core/document/history';
import { channelPath, findById } from '@core/document/queries';
import { describeOutcome } from '@core/functions/counts';
import type { Setup } from '@core/functions/setup';
import { lostInRefit } from '@core/steps/binding';
import { stepOutOfDate } from '@core/steps/out-of-date';
import { findObject, type FunctionObject } from '@core/steps/step';
import { runCommand } from '../commands/registry';
import { useApp, useOutOfDate } from '../state/app-state';
import { useChannelDrop } from '../state/channel-drag';
import { select, useView } from '../state/view-state';
import { Button, IconButton } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { useAction } from '../ui/use-action';
import { Cautions } from './Cautions';
import styles from './form.module.css';
import { FunctionKind } from './FunctionList';
import { MissingFunction } from './MissingFunction';
import {
  clearSlot,
  dropChannels,
  dropOutcome,
  generateObject,
  slotFieldId,
  updateSetup,
  withParameter,
} from './object-actions';
import { OtherResults } from './DeclaredFields';
import { OutputField } from './OutputField';
import { ParameterGrid } from './ParameterGrid';
import { PassAbsentChoice, StationDepthPrompt } from './RunOptions';
import { SlotField } from './SlotField';
import { useObjectForm } from './use-form';

function ResultLine({
  object,
  blocker,
}: {
  readonly object: FunctionObject;
  readonly blocker: string | undefined;
}): ReactElement {
  const doc = useApp((state) => state.doc);
  const staleReason = stepOutOfDate(object, useOutOfDate());
  if (!object.isOn) return <Warning>Switched off. Switch it on under History, on the Info tab of its result.</Warning>;
  if (staleReason && !blocker) return <Warning>Out of date: {staleReason}.</Warning>;
  const results = object.runs.flatMap(({ resultId }) => findById(doc.channels, resultId) ?? []);
  const counts = results.flatMap(({ versions }) => lastRunOf(versions[0]!)?.counts ?? []);
  const [first] = results;
  const subject =
    first && (results.length === 1 ? channelPath(doc, first) : `${first.mnemonic} in ${results.length} places`);
  const outcome = subject && `${subject}: ${describeOutcome(object, counts)}`;
  return <span className="muted">{blocker ?? outcome ?? 'Generate puts the result in the Data Store.'}</span>;
}

export function ObjectPanel({ id }: { readonly id: string }): ReactElement | null {
  // The panel goes with its object, but a store update reaches it first.
  const stored = useApp((state) => findObject(state.doc, id));
  return stored ? <Panel stored={stored} /> : null;
}

function Panel({ stored }: { readonly stored: FunctionObject }): ReactElement {
  const form = useObjectForm(stored);
  const { object, setup, fn, first, typed, output, blocker } = form;
  const { id, name, signature } = object;
  const { start, isBusy, problem } = useAction();
  const drop = (slot: number | undefined) => (channels: MirrorChannel[]) =>
    attempt(() => dropChannels(id, slot, channels));
  const dropProps = useChannelDrop(
    (channels) => dropOutcome(id, undefined, channels).filled.length > 0,
    drop(undefined),
  );
  const set = (what: string, changes: Partial<Setup>): Promise<void> =>
    updateSetup(id, `Change ${what} of ${name}`, () => changes);

  /** Working in the panel brings its object back to the tabs, so that the preview is in view. */
  function showObject(): void {
    const { selectedIds, cursorId } = useView.getState();
    if (!selectedIds.some((selected) => selected.startsWith(id))) select([id], cursorId);
  }

  return (
    <section className={styles.panel} aria-label={name} data-pane tabIndex={-1} onFocus={showObject}>
      <header {...dropProps}>
        <SquareFunction aria-hidden />
        <h2 className="truncate">{name}</h2>
        <span className="grow truncate muted">{fn && <FunctionKind fn={fn} />}</span>
        <IconButton label="Close the function panel" icon={X} onClick={() => useView.setState({ objectId: null })} />
      </header>
      <div className={styles.panelBody}>
        <div className={styles.fields}>
          {setup.slots.map((channelId, slot) => (
            <SlotField
              key={slot}
              id={slotFieldId(slot)}
              owner={object}
              slot={slot}
              channelId={channelId}
              nearId={setup.slots[0]}
              onChoose={drop(slot)}
              onClear={() => attempt(() => clearSlot(id, slot))}
            />
          ))}
          <OutputField
            signature={signature}
            first={first}
            output={output}
            onChange={(chosen) => set('the output', { output: chosen })}
          />
          <OtherResults signature={signature} />
          <PassAbsentChoice
            signature={signature}
            checked={setup.passAbsent}
            onChange={(passAbsent) => attempt(() => set('an option', { passAbsent }))}
          />
          <StationDepthPrompt first={first} />
          <Cautions fn={object} form={form} />
          <Warning>{lostInRefit(stored, object)}</Warning>
        </div>
        <ParameterGrid
          formId={id}
          specs={signature.parameters}
          typed={typed}
          onCommit={(position, changes) =>
            updateSetup(id, `Change ${signature.parameters[position]!.name}`, (old) =>
              withParameter(old, position, changes),
            )
          }
        />
      </div>
      <footer>
        {fn ? (
          <>
            <div className={styles.outcome}>
              {problem ? <Problem>{problem}</Problem> : <ResultLine object={object} blocker={blocker} />}
            </div>
            <Button disabled={blocker !== undefined || isBusy} onClick={() => runCommand('function.everyPass')}>
              Apply to passes…
            </Button>
            <Button
              primary
              icon={Play}
              title="Ctrl+Enter"
              disabled={blocker !== undefined}
              aria-busy={isBusy}
              onClick={() => start(() => generateObject(id))}
            >
              Generate
            </Button>
          </>
        ) : (
          <MissingFunction step={object} />
        )}
      </footer>
    </section>
  );
}
