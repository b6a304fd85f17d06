import { useState, type ReactElement } from 'react';
import { cautionAbout } from '@core/depth/match/passes';
import { LARGEST_SHIFT } from '@core/depth/match/shift';
import { findById, locationOf } from '@core/document/queries';
import { nameOf } from '@core/document/tree-changes';
import { readParameter } from '@core/functions/parameters';
import { countOf, formatNumber } from '@core/numbers';
import { systemUnit } from '@core/units/systems';
import { fromInternal } from '@core/units/units';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { Choice, Problem, Warning } from '../../ui/Field';
import { showNote } from '../../ui/toasts';
import styles from '../depth.module.css';
import { DepthTool } from '../DepthTool';
import { NumberField, SelectField } from '../fields';
import { useAnswer } from '../../state/use-answer';
import {
  counterpart,
  depthChannels,
  guidesFirst,
  mnemonicsOf,
  passesAtDepth,
  referencesIn,
  usualReference,
} from './choices';
import { MatchDetail } from './MatchDetail';
import { MatchPlot } from './MatchPlot';
import { MatchTable } from './MatchTable';
import { rowOf, type Override } from './rows';

interface Props {
  readonly surveyId: string;
  /** One selected pass is the reference, and several are the ones to match. */
  readonly selectedIds: readonly string[];
  readonly mnemonic: string | undefined;
  readonly close: () => void;
}

export function MatchDialog({ surveyId, selectedIds, close, ...props }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const unit = systemUnit('depth', doc.unitSystem);
  const all = passesAtDepth(doc, surveyId);
  const selected = all.filter(({ id }) => selectedIds.includes(id));
  const passes = selected.length > 1 ? selected : all;
  const mnemonics = mnemonicsOf(doc, passes);
  const [mnemonic, setMnemonic] = useState(mnemonics.find((one) => one === props.mnemonic) ?? mnemonics[0]!);
  const [holderId, setHolderId] = useState(
    () => usualReference(doc, selected.length === 1 ? selected : passes, mnemonic) ?? passes[0]!.id,
  );
  const [chosenId, setChosenId] = useState<string>();
  const [largestText, setLargestText] = useState(formatNumber(fromInternal(LARGEST_SHIFT.default, unit), 2));
  const [mayStretch, setMayStretch] = useState(false);
  const [overrides, setOverrides] = useState<Record<string, Override>>({});
  const [shownId, setShownId] = useState<string>();

  const held = guidesFirst(depthChannels(doc, holderId));
  const like = passes.flatMap(({ id }) => depthChannels(doc, id)).find((one) => one.mnemonic === mnemonic);
  const reference = findById(held, chosenId) ?? counterpart(held, like);
  const largest = readParameter(LARGEST_SHIFT, largestText, unit);
  const passIds = passes.map(({ id }) => id).filter((id) => id !== holderId);
  const {
    value: matches,
    problem,
    isPending,
  } = useAnswer(
    'proposeMatches',
    reference && largest.value !== undefined
      ? { referenceId: reference.id, mnemonic, passIds, largestShift: largest.value, mayStretch }
      : undefined,
  );
  const rows = (matches ?? []).map((match) => rowOf(match, overrides[match.passId], unit));
  const shown = rows.find(({ passId }) => passId === shownId) ?? rows.find(({ proposal }) => proposal) ?? rows[0];
  const ticked = rows.filter(({ isTicked }) => isTicked);
  const unreadable = ticked.find(({ move }) => !move);

  const change = (passId: string, override: Override): void =>
    setOverrides({ ...overrides, [passId]: { ...overrides[passId], ...override } });
  /** A tick was given to one proposal, and must not pass to the next. */
  const afresh =
    <Value,>(set: (value: Value) => void, keepsChannel = true) =>
    (value: Value): void => {
      set(value);
      setOverrides({});
      if (!keepsChannel) setChosenId(undefined);
    };

  function blocker(): string | undefined {
    if (!reference) return `${nameOf(doc, holderId)} has no ${mnemonic}. Choose its channel, or another reference.`;
    if (passIds.length === 0) return 'There is no other pass. Import one, or choose another reference.';
    if (isPending) return 'Matching…';
    if (!matches) return '';
    if (unreadable) return `Type the shift of ${nameOf(doc, unreadable.passId)} in ${unit.symbol}, or untick it.`;
    return ticked.length === 0 ? 'Tick the passes to move, or type their shifts.' : undefined;
  }
  async function apply(): Promise<void> {
    await call('applyMatches', { moves: ticked.map(({ move }) => move!) });
    const left = rows.length - ticked.length;
    const rest = left > 0 ? ` ${countOf(left, 'pass was', 'passes were')} left unmoved.` : '';
    showNote(`Put ${countOf(ticked.length, 'pass', 'passes')} on ${locationOf(doc, holderId)}.${rest}`);
  }

  return (
    <DepthTool
      topic="match"
      title="Match passes"
      verb="Apply"
      blocker={blocker()}
      apply={apply}
      close={close}
      plot={<MatchPlot reference={reference} row={shown} />}
    >
      <div className={styles.pair}>
        <SelectField
          label="Reference"
          value={holderId}
          choices={referencesIn(doc).map((id) => [id, locationOf(doc, id)])}
          onChange={afresh(setHolderId, false)}
        />
        <SelectField
          label="Match on"
          value={mnemonic}
          choices={mnemonics.map((one) => [one, one])}
          onChange={afresh(setMnemonic, false)}
        />
        <SelectField
          label="Reference's channel"
          value={reference?.id ?? ''}
          choices={[
            ...(reference ? [] : [['', 'Choose…'] as const]),
            ...held.map((one) => [one.id, one.mnemonic] as const),
          ]}
          onChange={afresh(setChosenId)}
        />
        <NumberField
          label={`Largest shift (${unit.symbol})`}
          text={largestText}
          isValid={!largest.problem}
          onChange={afresh(setLargestText)}
        />
      </div>
      <Choice checked={mayStretch} onChange={({ target }) => afresh(setMayStretch)(target.checked)}>
        Stretch a pass where that fits better than a shift
      </Choice>
      <Problem>{largest.problem ?? problem}</Problem>
      <Warning>{like && cautionAbout(like)}</Warning>
      {rows.length > 0 && (
        <MatchTable rows={rows} unit={unit} shownId={shown?.passId} onShow={setShownId} onChange={change} />
      )}
      {shown && <MatchDetail row={shown} unit={unit} onChange={(override) => change(shown.passId, override)} />}
    </DepthTool>
  );
}
