import { useState, type ReactElement } from 'react';
import { displayConversion } from '@core/curve';
import { formatNumber, looksLikeThousands, parseNumber } from '@core/numbers';
import type { ScaleSetting } from '@core/plot-layout';
import { formatHours, parseHours, type ClockKind } from '@core/plot/clock';
import { typedLimits } from '@core/plot/scale';
import { useApp } from '../../state/app-state';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Choice, Field, Problem, Warning } from '../../ui/Field';
import styles from '../plot.module.css';
import type { SceneRow } from '../drawing/scene';

interface Props {
  readonly row: SceneRow;
  /** What the ends of the scale are called. */
  readonly ends: readonly [string, string];
  readonly close: (setting?: ScaleSetting) => void;
}

const CLOCK_FORMS: Record<ClockKind, string> = { date: 'yyyy-mm-dd h:mm:ss', duration: 'h:mm:ss' };

function problemWith(
  kind: ScaleSetting['kind'],
  left: number | undefined,
  right: number | undefined,
  clock: ClockKind | undefined,
): string | undefined {
  if (left === undefined || right === undefined)
    return clock ? `Type each end of the scale as ${CLOCK_FORMS[clock]}.` : 'Type a number for each end of the scale.';
  if (left === right) return 'The two ends are equal. Change one of them.';
  if (!Number.isFinite(right - left)) return 'The two ends are too far apart. Type smaller numbers.';
  if (kind === 'log' && Math.min(left, right) <= 0) return 'Both ends of a logarithmic scale must be above zero.';
  return undefined;
}

export function ScaleDialog({ row: { group, label, unit, scale }, ends, close }: Props): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const meaning = group.curves[0]!;
  const [kind, setKind] = useState(group.scale.kind);
  const [isAutomatic, setIsAutomatic] = useState(!typedLimits(group.scale, meaning, system));
  const [reversesAutomatic, setReversesAutomatic] = useState(group.scale.reversed);
  const clock = scale?.clock;
  const write = (limit = NaN): string => (clock ? formatHours(limit, clock) : formatNumber(limit, 10));
  const read = (text: string): number | undefined => (clock ? parseHours(text, clock) : parseNumber(text));
  const form = clock ? CLOCK_FORMS[clock] : unit;
  const [texts, setTexts] = useState([scale?.left, scale?.right].map((limit) => write(limit)));
  const [left, right] = texts.map(read);
  const problem = isAutomatic ? undefined : problemWith(kind, left, right, clock);
  const reversed = isAutomatic || problem ? reversesAutomatic : left! > right!;
  const ambiguous = texts.find(looksLikeThousands);

  function submit(): void {
    if (problem) return;
    const typedFor = { quantity: meaning.quantity, unit: displayConversion(meaning, system).to.symbol };
    const limits = isAutomatic ? null : { min: Math.min(left!, right!), max: Math.max(left!, right!), ...typedFor };
    close({ kind, reversed, limits });
  }

  return (
    <Dialog
      topic="scales"
      title={`Scale of ${label}`}
      width={clock ? 440 : 380}
      onClose={close}
      onSubmit={submit}
      actions={
        <Button primary type="submit" disabled={problem !== undefined}>
          Apply
        </Button>
      }
    >
      <div className="stack">
        <div className="row">
          {ends.map((end, position) => (
            <Field key={end} label={form ? `${end} (${form})` : end}>
              <input
                inputMode="decimal"
                value={texts[position]}
                aria-invalid={!isAutomatic && read(texts[position]!) === undefined}
                onFocus={(event) => event.target.select()}
                onChange={(event) => {
                  setTexts(texts.with(position, event.target.value));
                  setIsAutomatic(false);
                }}
              />
            </Field>
          ))}
        </div>
        <div className={styles.choices}>
          <Choice checked={isAutomatic} onChange={(event) => setIsAutomatic(event.target.checked)}>
            Automatic
          </Choice>
          <Choice checked={kind === 'log'} onChange={(event) => setKind(event.target.checked ? 'log' : 'linear')}>
            Logarithmic
          </Choice>
          <Choice
            checked={reversed}
            onChange={(event) => {
              setReversesAutomatic(event.target.checked);
              setTexts(texts.toReversed());
            }}
          >
            Reversed
          </Choice>
        </div>
        <Problem>{problem}</Problem>
        <Warning>
          {ambiguous && `${ambiguous} is read as ${parseNumber(ambiguous)}. For thousands, leave the comma out.`}
        </Warning>
      </div>
    </Dialog>
  );
}
