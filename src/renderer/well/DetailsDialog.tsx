import { useState, type ReactElement } from 'react';
import { DETAIL_LABELS, DETAILS, LONGEST_DETAIL, type Detail } from '@core/well/well';
import { change, useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field, Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';

const EXAMPLES: Partial<Record<Detail, string>> = { depthReference: 'Such as: rotary table, 25 m above sea level' };

export function DetailsDialog({ close }: { readonly close: () => void }): ReactElement {
  const stored = useApp((state) => state.doc.well);
  const [typed, setTyped] = useState<Partial<Record<Detail, string>>>({});
  const { start, problem } = useAction();
  async function apply(): Promise<void> {
    const well = { ...stored };
    for (const detail of DETAILS) well[detail] = typed[detail]?.trim() ?? stored[detail];
    if (DETAILS.some((detail) => well[detail] !== stored[detail])) await change({ type: 'setWell', well });
    close();
  }
  return (
    <Dialog
      topic="wellDetails"
      title="Well details"
      onClose={close}
      onSubmit={() => start(apply)}
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      <p className="muted">These go into exported logs and plots. They start as the first header has them.</p>
      {DETAILS.map((detail) => (
        <Field key={detail} label={DETAIL_LABELS[detail]}>
          <input
            value={typed[detail] ?? stored[detail]}
            placeholder={EXAMPLES[detail]}
            maxLength={LONGEST_DETAIL}
            spellCheck={false}
            onChange={({ target }) => setTyped({ ...typed, [detail]: target.value })}
          />
        </Field>
      ))}
      <Problem>{problem}</Problem>
    </Dialog>
  );
}
