import { useEffect, useRef, useState, type ReactElement } from 'react';
import { countOf } from '@core/numbers';
import { formatPosition, type Range } from '@core/plot/axis';
import { PAPERS, type Paper } from '@core/plot/paging';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Choice, Field, Problem } from '../../ui/Field';
import { useAction } from '../../ui/use-action';
import { planPdf, planProblem, RATIOS, savePdf } from './pdf';
import type { Shown } from './report';

let lastChoices = { ratio: 200, paper: 'A4' as Paper, isLandscape: false };

interface Props {
  readonly shown: Shown;
  readonly pickPath: () => Promise<string | undefined>;
  /** With the path, once it is written. */
  readonly close: (path?: string) => void;
}

export function PdfDialog({ shown, pickPath, close }: Props): ReactElement {
  const { view, fitted, unit } = shown;
  const [choices, setChoices] = useState(lastChoices);
  const [range, setRange] = useState(view);
  const [progress, setProgress] = useState<number>();
  const action = useAction();
  const canceller = useRef<AbortController>(undefined);
  useEffect(() => () => canceller.current?.abort(), []);

  const options = { ...choices, range };
  const plan = planPdf(shown, options);
  const problem = planProblem(plan);
  const choose = (changes: Partial<typeof choices>): void => setChoices((lastChoices = { ...choices, ...changes }));

  async function save(): Promise<void> {
    const path = await pickPath();
    if (path === undefined) return;
    canceller.current = new AbortController();
    await savePdf(shown, options, path, { signal: canceller.current.signal, onProgress: setProgress });
    close(path);
  }

  const rangeChoice = (label: string, one: Range): ReactElement => (
    <Choice type="radio" name="range" checked={range === one} onChange={() => setRange(one)}>
      {label}, {formatPosition(one.from, one, unit)} to {formatPosition(one.to, one, unit)} {unit.symbol}
    </Choice>
  );
  return (
    <Dialog
      topic="plotExport"
      title="Export the plot as PDF"
      onClose={close}
      onSubmit={() => problem ?? action.start(save)}
      status={
        action.isBusy ? (
          <progress aria-label="Drawing the pages" value={progress} />
        ) : (
          !problem && countOf(plan.pages, 'page')
        )
      }
      actions={
        <Button primary type="submit" disabled={problem !== undefined || action.isBusy}>
          Export…
        </Button>
      }
    >
      <div className="stack">
        <div className="row">
          <Field label="Depth scale">
            <select value={choices.ratio} onChange={(event) => choose({ ratio: Number(event.target.value) })}>
              {RATIOS.map((ratio) => (
                <option key={ratio} value={ratio}>{`1:${ratio}`}</option>
              ))}
            </select>
          </Field>
          <Field label="Paper">
            <select value={choices.paper} onChange={(event) => choose({ paper: event.target.value as Paper })}>
              {Object.keys(PAPERS).map((paper) => (
                <option key={paper}>{paper}</option>
              ))}
            </select>
          </Field>
          <Field label="Orientation">
            <select
              value={choices.isLandscape ? 'Landscape' : 'Portrait'}
              onChange={(event) => choose({ isLandscape: event.target.value === 'Landscape' })}
            >
              <option>Portrait</option>
              <option>Landscape</option>
            </select>
          </Field>
        </div>
        {view !== fitted && rangeChoice('The range in view', view)}
        {rangeChoice('The whole log', fitted)}
        <p className="muted">
          {plan.sets.length > 1 && `The tracks do not fit across one page, so they come in ${plan.sets.length} sets. `}
          To keep the scale, print at actual size.
        </p>
        <Problem>{problem ?? action.problem}</Problem>
      </div>
    </Dialog>
  );
}
