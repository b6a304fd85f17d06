import { useState, type ReactElement } from 'react';
import type { CrossPlot } from '@core/cross-plot/cross-plot';
import { boxOf } from '@core/cross-plot/outline';
import { formatNumber, parseUnambiguous } from '@core/numbers';
import { toInternal } from '@core/units/units';
import { Button } from '../ui/Button';
import { Problem } from '../ui/Field';
import { axisTitle } from './chart-of';
import styles from './cross-plot.module.css';
import { choose } from './store';

const AXES = ['x', 'y'] as const;
const ENDS = ['from', 'to'] as const;
/** Stands for an end that was left empty. */
const FAR = 1e200;

/** Selects from the keyboard. It needs a new key when the axes or their units change, as its text means nothing then. */
export function RangeForm({ plot }: { readonly plot: CrossPlot }): ReactElement {
  const [texts, setTexts] = useState({ x: { from: '', to: '' }, y: { from: '', to: '' } });
  const [problem, setProblem] = useState<string>();
  const isBad = (text: string): boolean => text.trim() !== '' && parseUnambiguous(text) === undefined;

  function select(): void {
    const bad = AXES.flatMap((axis) => Object.values(texts[axis])).find(isBad);
    setProblem(
      bad && `"${bad}" is not a plain number. Type one with no thousands mark, or leave the field empty for no limit.`,
    );
    if (bad) return;
    const [x, y] = AXES.map((axis): [number, number] => {
      const { from, to } = texts[axis];
      return [
        toInternal(parseUnambiguous(from) ?? -FAR, plot[axis].unit),
        toInternal(parseUnambiguous(to) ?? FAR, plot[axis].unit),
      ];
    });
    choose({ outline: boxOf(x!, y!) });
  }

  return (
    <form
      aria-label="Select by value"
      className={styles.ranges}
      onSubmit={(event) => {
        event.preventDefault();
        select();
      }}
    >
      {AXES.map((axis) => (
        <div key={axis} className="row">
          <span className="truncate muted">{axisTitle(plot[axis])}</span>
          {ENDS.map((end) => (
            <label key={end} className="row">
              {end === 'to' && <span className="muted">to</span>}
              <input
                aria-label={`${axis.toUpperCase()} ${end}`}
                inputMode="decimal"
                placeholder={formatNumber(plot.all[axis][end === 'from' ? 'min' : 'max'], 5)}
                value={texts[axis][end]}
                aria-invalid={isBad(texts[axis][end])}
                onChange={({ target }) => setTexts({ ...texts, [axis]: { ...texts[axis], [end]: target.value } })}
              />
            </label>
          ))}
        </div>
      ))}
      <Button type="submit">Select</Button>
      <Problem>{problem}</Problem>
    </form>
  );
}
