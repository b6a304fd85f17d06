import { useState, type ReactElement } from 'react';
import type { ColumnInfo, MirrorChannel } from '@core/contract/state';
import { storedUnit, type Curve } from '@core/curve';
import { UserError } from '@core/errors';
import { withUnit } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import { isUnconverted, type Quantity } from '@core/quantities';
import { positionToCorrect } from '@core/steps/corrections';
import { systemUnit } from '@core/units/systems';
import { convert, findUnit, unitLabel, unitsOf } from '@core/units/units';
import { change, useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { openDialog } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { CHANNEL_QUANTITIES, INDEX_QUANTITIES, QuantitySelect } from '../ui/QuantitySelect';
import { useAction } from '../ui/use-action';
import { revise } from './revise';

interface QuantityProps {
  readonly curve: Curve<ColumnInfo>;
  readonly choices: readonly Quantity[];
  readonly apply: (quantity: Quantity, unit: string) => Promise<unknown>;
  readonly note?: string | false;
  readonly close: () => void;
}

function QuantityDialog({ curve, choices, apply, note, close }: QuantityProps): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const [quantity, setQuantity] = useState(curve.quantity);
  const [spelling, setSpelling] = useState(curve.unit);
  const { start, problem } = useAction();
  const unit = storedUnit({ ...curve, quantity, unit: spelling });
  const shownIn = systemUnit(quantity, system);
  const range = (show: (value: number) => number): string =>
    `${formatNumber(show(curve.values.min))} to ${formatNumber(show(curve.values.max))}`;

  async function submit(): Promise<void> {
    if (!unit) throw new UserError('Choose the unit that the numbers are in.');
    await apply(quantity, spelling);
    close();
  }

  return (
    <Dialog
      topic="unitCorrection"
      title={`Quantity and unit of ${curve.mnemonic}`}
      width={480}
      onClose={close}
      onSubmit={() => start(submit)}
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      <p className="muted">{note || 'This corrects what the stored numbers mean. It does not change them.'}</p>
      <Field label="Quantity">
        <QuantitySelect value={quantity} choices={choices} onChange={(chosen) => setQuantity(chosen!)} />
      </Field>
      <Field label="Unit of the stored numbers">
        {isUnconverted(quantity) ? (
          <input value={spelling} maxLength={64} onChange={(event) => setSpelling(event.target.value)} />
        ) : (
          <select
            value={findUnit(quantity, spelling)?.symbol ?? '?'}
            onChange={(event) => setSpelling(event.target.value)}
          >
            {!unit && <option value="?">Choose…</option>}
            {[...new Set([...unitsOf(quantity), ...(unit ? [unit] : [])].map(({ symbol }) => symbol))].map((symbol) => (
              <option key={symbol} value={symbol}>
                {unitLabel(symbol) || 'none'}
              </option>
            ))}
          </select>
        )}
      </Field>
      {curve.values.absent < curve.values.length && (
        <p>
          The numbers run from {range((value) => value)}
          {unit &&
            quantity !== 'number' &&
            !isUnconverted(quantity) &&
            `, which would be ${withUnit(
              range((value) => convert(value, unit, shownIn)),
              shownIn,
            )}`}
          .
        </p>
      )}
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export function askMeaning(
  curve: Curve<ColumnInfo>,
  apply: QuantityProps['apply'],
  choices = CHANNEL_QUANTITIES,
): Promise<void> {
  return openDialog((close) => <QuantityDialog curve={curve} choices={choices} apply={apply} close={close} />);
}

export function askQuantity(channel: MirrorChannel): Promise<void> {
  const { doc } = useApp.getState();
  const position = positionToCorrect(doc, channel);
  const curve = { ...channel, ...channel.versions[position]! };
  const note =
    position < channel.versions.length - 1 &&
    'This corrects what the imported numbers mean. The steps on top of them are then run again.';
  const apply: QuantityProps['apply'] = (quantity, unit) =>
    revise({ type: 'correct', channelId: channel.id, quantity, unit });
  return openDialog((close) => <QuantityDialog {...{ curve, apply, note, close }} choices={CHANNEL_QUANTITIES} />);
}

export function askIndexQuantity({ frameId, index }: MirrorChannel): Promise<void> {
  const apply: QuantityProps['apply'] = (quantity, unit) =>
    change({ type: 'setIndexQuantity', frameId, quantity: quantity === 'time' ? 'time' : 'depth', unit });
  return askMeaning({ ...index, quantity: index.quantity === 'time' ? 'time' : 'depth' }, apply, INDEX_QUANTITIES);
}
