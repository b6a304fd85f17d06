import { Play, SquareFunction, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { Setup } from '@core/functions/setup';
import { libraryPathOf } from '@core/functions/source';
import { lostInRefit } from '@core/steps/binding';
import { findObject, type FunctionObject } from '@core/steps/step';
import { runCommand } from '../commands/registry';
import { useApp } from '../state/app-state';
import { useChannelDrop } from '../state/channel-drag';
import { useView } from '../state/view-state';
import { Parameters } from '../tuning/Parameters';
import { TuningButtons } from '../tuning/TuningButtons';
import { useEntry } from '../tuning/use-entry';
import { Button, IconButton } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { useAction } from '../ui/use-action';
import { Cautions } from './Cautions';
import styles from './form.module.css';
import { FunctionKind, HelpLine } from './FunctionList';
import { MissingFunction } from './MissingFunction';
import {
  clearSlot,
  dropChannels,
  dropOutcome,
  generateObject,
  showObject,
  slotFieldId,
  updateSetup,
} from './object-actions';
import { OtherResults } from './DeclaredFields';
import { OutputField } from './OutputField';
import { usePreviewFailure } from './PreviewPlot';
import { ResultLine } from './ResultLine';
import { PassAbsentChoice, StationDepthPrompt } from './RunOptions';
import { SlotField } from './SlotField';
import { useObjectForm } from './use-form';

export function ObjectPanel({ id }: { readonly id: string }): ReactElement | null {
  // The panel goes with its object, but a store update reaches it first.
  const stored = useApp((state) => findObject(state.doc, id));
  return stored ? <Panel stored={stored} /> : null;
}

function Panel({ stored }: { readonly stored: FunctionObject }): ReactElement {
  const form = useObjectForm(stored);
  const { object, setup, fn, first, typed, output, request } = form;
  const { id, name, signature } = object;
  const entry = useEntry(id, signature.parameters, typed, (label, changesTo) => updateSetup(id, label, changesTo));
  const failure = usePreviewFailure(id);
  const blocker = form.blocker ?? failure;
  const { start, isBusy, problem } = useAction();
  const drop = (slot: number | undefined) => (channels: MirrorChannel[]) =>
    attempt(() => dropChannels(id, slot, channels));
  const dropProps = useChannelDrop(
    (channels) => dropOutcome(id, undefined, channels).filled.length > 0,
    drop(undefined),
  );
  const set = (what: string, changes: Partial<Setup>): Promise<void> =>
    updateSetup(id, `Change ${what} of ${name}`, () => changes);

  function close(): void {
    useView.setState({ objectId: null });
    document.querySelector<HTMLElement>('[role=tree]')?.focus();
  }

  return (
    <section className={styles.panel} aria-label={name} data-pane tabIndex={-1}>
      <header {...dropProps}>
        <SquareFunction aria-hidden />
        <h2 className="truncate">{name}</h2>
        <div className={styles.outcome}>{fn && <ResultLine object={object} blocker={blocker} />}</div>
        {fn && (
          <div className="row" onFocus={() => showObject(id)}>
            <TuningButtons form={form} entry={entry} request={request} />
            <Button disabled={form.blocker !== undefined || isBusy} onClick={() => runCommand('function.everyPass')}>
              Apply to passes…
            </Button>
            {failure !== undefined && libraryPathOf(fn.source) !== undefined && (
              <Button onClick={() => start(() => generateObject(id))}>Generate anyway</Button>
            )}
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
          </div>
        )}
        <IconButton label="Close the function panel" icon={X} onClick={close} />
      </header>
      <div className={styles.panelBody} onFocus={() => showObject(id)}>
        <div className={styles.fields}>
          {setup.slots.map((channelId, slot) => (
            <SlotField
              key={slot}
              id={slotFieldId(slot)}
              owner={object}
              slot={slot}
              channelId={channelId}
              nearId={setup.slots[0]}
              surveyId={object.surveyId}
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
          <HelpLine signature={signature} />
          {fn && (
            <p className="truncate muted">
              <FunctionKind fn={fn} />
            </p>
          )}
        </div>
        <Parameters runs={object.runs} fn={object} form={form} entry={entry} />
      </div>
      {(!fn || problem) && (
        <footer>
          {fn ? (
            <div className={styles.outcome}>
              <Problem>{problem}</Problem>
            </div>
          ) : (
            <MissingFunction step={object} />
          )}
        </footer>
      )}
    </section>
  );
}
