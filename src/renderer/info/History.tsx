import type { ReactElement, ReactNode } from 'react';
import type { ColumnInfo, MirrorChannel, MirrorDocument } from '@core/contract/state';
import { describeMeaning } from '@core/curve';
import { stepsOnFrame } from '@core/document/frames';
import { entryDetails, entryTitle, revisionOf, type HistoryEntry } from '@core/document/history';
import { findById, isImported } from '@core/document/queries';
import { formatValue, withUnit } from '@core/functions/parameters';
import { stepTitle } from '@core/steps/describe';
import type { Step } from '@core/steps/step';
import { systemUnit } from '@core/units/systems';
import { useApp } from '../state/app-state';
import { Facts } from '../ui/Facts';
import { formatTime } from '../ui/format';
import styles from './InfoTab.module.css';
import { LinkButton } from './LinkButton';
import { revise } from './revise';
import { remove, reopen } from './step-actions';
import { countOf } from '@core/numbers';

interface Item {
  readonly key: string;
  readonly title: string;
  readonly time: string;
  readonly facts: readonly (readonly [string, ReactNode])[];
  /** The step behind it and a channel that it is on, while the document still has them. */
  readonly live?: { readonly step: Step<ColumnInfo>; readonly channel: MirrorChannel };
}

function frameItems(doc: MirrorDocument, channels: readonly MirrorChannel[]): Item[] {
  const unit = systemUnit('depth', doc.unitSystem);
  const byFrame = new Map(channels.map((channel) => [channel.frameId, channel]));
  const steps = new Map(
    [...byFrame].flatMap(([id, channel]) => stepsOnFrame(doc, id).map((step) => [step, channel] as const)),
  );
  return [...steps].map(([step, channel]) => {
    const value =
      step.kind === 'stretch'
        ? countOf(step.ties.length, 'tie point')
        : 'metres' in step
          ? withUnit(formatValue(step.metres, unit), unit)
          : describeMeaning(step);
    return { key: step.id, title: `${stepTitle(step)}: ${value}`, time: step.time, facts: [], live: { step, channel } };
  });
}

/** The ranges that were hidden, reversed or trimmed in several channels, and their sorts. */
function rowItems(doc: MirrorDocument, channels: readonly MirrorChannel[]): Item[] {
  const items = new Map<string, Item>();
  for (const channel of channels) {
    for (const { stepId, history, isOff } of channel.versions.slice(1)) {
      const step = findById(doc.steps, stepId);
      const entry = history.at(-1)!;
      if (step?.kind !== 'rows' || items.has(step.id)) continue;
      const title = `${stepTitle(step)}${entry.kind === 'change' && !isOff ? `: in ${channel.mnemonic}, ${entry.text}` : ''}`;
      items.set(step.id, { key: step.id, title, time: step.time, facts: [], live: { step, channel } });
    }
  }
  return [...items.values()];
}

/** Every entry of a channel's history, and its steps that are switched off and so have left none. */
function channelItems(doc: MirrorDocument, channel: MirrorChannel): Item[] {
  const makers = new Map<string, Item['live']>();
  // A copy has the entries of its original, so the channel's own come last and win.
  for (const one of [...doc.channels, channel]) {
    for (const version of one.versions) {
      const step = version.isOff ? undefined : findById(doc.steps, version.stepId);
      if (step) makers.set(revisionOf(version), { step, channel: one });
    }
  }
  const itemOf = (entry: HistoryEntry): Item => {
    return {
      key: entry.id,
      title: entryTitle(entry),
      time: entry.time,
      facts: entryDetails(entry),
      live: makers.get(entry.id),
    };
  };
  const items = channel.history.map(itemOf);
  for (const version of channel.versions.toReversed()) {
    const step = findById(doc.steps, version.stepId);
    if (!step || items.some(({ live }) => live?.step === step)) continue;
    const after = items.findIndex(({ key }) => key === revisionOf(version));
    items.splice(after < 0 ? items.length : after + 1, 0, {
      key: step.id,
      title: stepTitle(step),
      time: step.time,
      facts: [],
      live: { step, channel },
    });
  }
  return items;
}

function StepButtons({ step, channel }: NonNullable<Item['live']>): ReactElement {
  const title = stepTitle(step);
  const runs =
    step.kind === 'function'
      ? step.runs.filter(({ resultId }) => resultId !== null).length
      : step.kind === 'rows'
        ? step.marks.length
        : 1;
  const switchVerb = step.isOn ? 'Switch off' : 'Switch on';
  return (
    <div className={`row ${styles.actions}`}>
      {!(step.kind === 'rows' && step.action === 'sort') && (
        <LinkButton label={`Change ${title}`} onClick={() => reopen(step, channel)}>
          {step.kind === 'cells' ? 'Change in the Grid' : step.kind === 'rows' ? 'Change on the plot' : 'Change…'}
        </LinkButton>
      )}
      <LinkButton
        label={`${switchVerb} ${title}`}
        onClick={() => revise({ type: 'switch', stepId: step.id, isOn: !step.isOn })}
      >
        {switchVerb}
      </LinkButton>
      <LinkButton label={`Remove ${title}`} onClick={() => remove(step)}>
        Remove
      </LinkButton>
      {runs > 1 && <span className="muted">One step for {runs} channels</span>}
    </div>
  );
}

interface Props {
  /** The channels whose frames' steps are shown. */
  readonly channels: readonly MirrorChannel[];
  /** The one whose own history is shown too. */
  readonly single?: MirrorChannel;
}

export function History({ channels, single }: Props): ReactElement | null {
  const doc = useApp((state) => state.doc);
  const items = [...(single ? channelItems(doc, single) : rowItems(doc, channels)), ...frameItems(doc, channels)];
  if (items.length === 0) return null;
  return (
    <section className="stack" aria-label="History">
      <div className="row">
        <h2 className="grow">History</h2>
        {single && single.versions.length > 1 && (
          <LinkButton onClick={() => revise({ type: 'revert', channelId: single.id })}>
            {isImported(single) ? 'Revert to the import' : 'Revert to the computed result'}
          </LinkButton>
        )}
      </div>
      <ol className={styles.history}>
        {items.toReversed().map(({ key, title, time, facts, live }) => (
          <li key={live ? `${live.step.id} ${live.channel.id}` : key} data-off={live?.step.isOn === false || undefined}>
            <p className="selectable">
              {title}
              {live?.step.isOn === false && ' (switched off)'} <time className="muted">{formatTime(time)}</time>
            </p>
            <Facts facts={facts} />
            {live && <StepButtons {...live} />}
          </li>
        ))}
      </ol>
    </section>
  );
}
