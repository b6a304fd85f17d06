import { useState, type ReactElement } from 'react';
import { nextPassNumber } from '@core/document/add-log';
import type { Container } from '@core/document/model';
import { containerName, PASS_KIND_LABELS } from '@core/document/queries';
import { UserError } from '@core/errors';
import { passKindSchema, type PassKind } from '@core/log';
import { change, useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field, Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';

interface Props {
  readonly pass: Container & { kind: PassKind };
  readonly close: () => void;
}

export function PassDialog({ pass, close }: Props): ReactElement {
  const [kind, setKind] = useState(pass.kind);
  const [number, setNumber] = useState(String(pass.number));
  const { start, problem } = useAction();

  function chooseKind(chosen: PassKind): void {
    setKind(chosen);
    setNumber(
      String(chosen === pass.kind ? pass.number : nextPassNumber(useApp.getState().doc, pass.surveyId!, chosen)),
    );
  }
  async function apply(): Promise<void> {
    if (!/^[1-9]\d{0,3}$/.test(number.trim())) throw new UserError('Type a whole number from 1 to 9999.');
    await change({ type: 'setPass', id: pass.id, kind, number: Number(number) });
    close();
  }

  return (
    <Dialog
      topic="tree"
      title={`Type and number of ${containerName(pass)}`}
      onClose={close}
      onSubmit={() => start(apply)}
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      <div className="row">
        <Field label="Type">
          <select value={kind} onChange={(event) => chooseKind(event.target.value as PassKind)}>
            {passKindSchema.options.map((option) => (
              <option key={option} value={option}>
                {PASS_KIND_LABELS[option]}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Number">
          <input inputMode="numeric" size={6} value={number} onChange={(event) => setNumber(event.target.value)} />
        </Field>
      </div>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}
