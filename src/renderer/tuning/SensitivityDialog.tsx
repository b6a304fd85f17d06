import { useId, useMemo, useState, type ReactElement } from 'react';
import { formatValue, type ParameterReading } from '@core/functions/parameters';
import { asDifference, unitLabel } from '@core/units/units';
import { useApp } from '../state/app-state';
import { Dialog } from '../ui/Dialog';
import { Problem, Warning } from '../ui/Field';
import { BesidePlot, DIALOG_SIZE } from '../user-function/FormDialog';
import { PlotFrame } from '../user-function/PlotFrame';
import { callInputOf } from '../user-function/request';
import { readPlainly } from '../user-function/typed';
import { useAnswer } from '../state/use-answer';
import { formatDifference, keyOf, useEndOfTuning, useTunables, type Tunable, type Tuned } from './tuned';
import styles from './tuning.module.css';

const HEADINGS = ['Value', 'Plus or minus', 'Unit', 'Rms effect', 'Largest', 'Share of the band'];

/** In the parameter's unit, or as a percentage of its value where that does not depend on the unit's zero. */
function readSpread({ name, spec, value, unit }: Tunable, text: string): ParameterReading {
  const spread = { ...spec, name: `The plus or minus of ${name}`, min: 0, max: Number.MAX_VALUE, default: unit.scale };
  if (text.trim() === '') return { value: 0 };
  if (!text.trim().endsWith('%') || unit.symbol === '%')
    return readPlainly(spread, text.replace(/%\s*$/, ''), asDifference(unit));
  if (value === undefined) return { problem: `${name} follows a channel. Type an amount for it.` };
  if (unit.zero !== 0 || unit.offset !== 0)
    return {
      problem: `A percentage of a value in ${unitLabel(unit.symbol)} has no meaning. Type an amount for ${name}.`,
    };
  return readPlainly(spread, text.replace(/%\s*$/, ''), { ...unit, symbol: '%', scale: Math.abs(value) / 100 });
}

export function SensitivityDialog({
  tuned,
  close,
}: {
  readonly tuned: Tuned;
  readonly close: () => void;
}): ReactElement {
  const system = useApp(({ doc }) => doc.unitSystem);
  const tunables = useTunables(tuned);
  const [texts, setTexts] = useState<Record<string, string>>({});
  const messageId = useId();
  useEndOfTuning();

  const readings = tunables.map((one) => readSpread(one, texts[one.key] ?? ''));
  const spreads = tunables.flatMap(({ ref }, row) =>
    readings[row]!.value ? { ...ref, amount: readings[row]!.value } : [],
  );
  const refusal = readings.find(({ problem }) => problem)?.problem;
  const input = spreads.length > 0 && !refusal ? { ...callInputOf(tuned.request), spreads } : undefined;
  const { value: report, problem, isPending } = useAnswer('sensitivity', input);
  const band = useMemo(() => report && { low: report.low, high: report.high }, [report]);
  const [most] = report?.effects ?? [];

  const rows = tunables.map(({ key, name, value, unit }, row) => {
    const effect = report?.effects.find((one) => keyOf(one) === key);
    return (
      <tr key={key}>
        <th scope="row">{name}</th>
        <td className="number muted">{value === undefined ? 'a channel' : formatValue(value, unit)}</td>
        <td className="number">
          <input
            className={styles.number}
            aria-label={`Plus or minus of ${name}`}
            aria-invalid={readings[row]!.problem !== undefined}
            aria-describedby={readings[row]!.problem && messageId}
            placeholder="±"
            value={texts[key] ?? ''}
            onChange={({ target }) => setTexts({ ...texts, [key]: target.value })}
          />
        </td>
        <td>{unitLabel(unit.symbol)}</td>
        {(['rms', 'largest'] as const).map((measure) => (
          <td key={measure} className="number">
            {effect && formatDifference(effect[measure], report!.curve, system)}
          </td>
        ))}
        <td className="number">
          {effect && (
            <span className={styles.share} style={{ backgroundSize: `${effect.share * 100}% 100%` }}>
              {Math.round(effect.share * 100)}%
            </span>
          )}
        </td>
      </tr>
    );
  });
  return (
    <Dialog
      topic="sensitivity"
      title={`Sensitivity of ${tuned.request.fn.signature.name}`}
      {...DIALOG_SIZE}
      onClose={close}
    >
      <BesidePlot
        plot={
          <PlotFrame
            compact
            name="Band"
            isPending={isPending}
            inputs={report ? [] : tuned.inputs}
            results={report ? [report.curve] : []}
            detail="result"
            band={band}
          >
            <Problem>{problem}</Problem>
            {report && 'The effects are taken as independent, and add in quadrature.'}
          </PlotFrame>
        }
      >
        <p className="muted">
          Type a plus or minus, as an amount or such as 5%, to see the band that it makes round the result.
        </p>
        <table className={`table ${styles.values}`} aria-label="Effects">
          <thead>
            <tr>
              <th scope="col">Parameter</th>
              {HEADINGS.map((heading) => (
                <th key={heading} scope="col" className={heading === 'Unit' ? undefined : 'number'}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{rows}</tbody>
        </table>
        <Problem id={messageId}>{refusal}</Problem>
        <div role="status" aria-label="Outcome of the sensitivity" className="stack">
          {most && (
            <p>
              {most.rms > 0 ? (
                <>
                  <strong>{most.name}</strong> matters most.
                </>
              ) : (
                'None of these moves the result.'
              )}
            </p>
          )}
          {report?.warnings.map((warning) => (
            <Warning key={warning}>{warning}</Warning>
          ))}
        </div>
      </BesidePlot>
    </Dialog>
  );
}
