import type { ReactElement } from 'react';
import type { ParameterValue } from '@core/functions/setup';
import { Button } from '../ui/Button';
import { openDialog } from '../ui/dialogs';
import type { FormRequest } from '../user-function/request';
import type { Form } from '../user-function/use-form';
import { FitDialog } from './FitDialog';
import { SensitivityDialog } from './SensitivityDialog';
import type { Entry } from './use-entry';

interface Props {
  readonly form: Form;
  readonly entry: Entry;
  /** Undefined until the form can be computed. */
  readonly request: FormRequest | undefined;
}

export function TuningButtons({ form, entry, request }: Props): ReactElement | null {
  const { specs, commit } = entry;
  if (specs.every(({ integer }) => integer)) return null;
  const tuned = request && { request, specs, inputs: form.inputs, output: form.output! };

  async function fit(): Promise<void> {
    const fitted = await openDialog<readonly ParameterValue[]>((close) => <FitDialog tuned={tuned!} close={close} />);
    if (fitted) commit('Accept the fit', () => ({ parameters: [...fitted] }));
  }
  return (
    <>
      <Button
        disabled={!tuned}
        title="Find the values that best match a channel or stations"
        onClick={() => void fit()}
      >
        Fit…
      </Button>
      <Button
        disabled={!tuned}
        title="See what a plus or minus on each parameter does to the result"
        onClick={() => void openDialog((close) => <SensitivityDialog tuned={tuned!} close={close} />)}
      >
        Sensitivity…
      </Button>
    </>
  );
}
