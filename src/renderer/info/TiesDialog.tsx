import { useState, type ReactElement } from 'react';
import { tiesProblem, type Stretch } from '@core/document/stretch';
import { systemUnit } from '@core/units/systems';
import { TieFields } from '../log-plot/tools/TieFields';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';
import { revise } from './revise';

interface Props {
  readonly stepId: string;
  readonly ties: Stretch;
  readonly close: () => void;
}

export function TiesDialog({ stepId, ties: stored, close }: Props): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const [ties, setTies] = useState([...stored]);
  const { start, problem } = useAction();
  const last = ties.at(-1) ?? stored[0]!;
  const blocker = ties.length === 0 ? 'Add a tie point, or remove the step.' : tiesProblem(ties, system);
  return (
    <Dialog
      topic="move"
      title="Stretch of the pass"
      onClose={close}
      onSubmit={() => start(() => revise({ type: 'setTies', stepId, ties }).then(close))}
      actions={
        <Button primary type="submit" disabled={blocker !== undefined}>
          Apply
        </Button>
      }
    >
      <p className="muted">Each tie point moves a depth of the pass, as it was before this step, to another.</p>
      <div className="stack">
        <TieFields
          ties={ties}
          unit={systemUnit('depth', system)}
          next={{ from: last.from + 10, to: last.to + 10 }}
          onChange={setTies}
        />
      </div>
      <Problem>{blocker ?? problem}</Problem>
    </Dialog>
  );
}
