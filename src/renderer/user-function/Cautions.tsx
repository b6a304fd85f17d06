import type { ReactElement } from 'react';
import type { KnownFunction } from '@core/functions/function';
import { crossesAsStored } from '@core/functions/crossing';
import { isAskedFor } from '@core/functions/slots';
import { isBuiltIn } from '@core/functions/source';
import { quantityNoun } from '@core/quantities';
import { cautionsOf } from '@core/steps/cautions';
import { unitLabel } from '@core/units/units';
import { useApp } from '../state/app-state';
import { Warning } from '../ui/Field';
import type { Form } from './use-form';

/** What may be wrong with the form as it is filled in, and the unit of each input that gets no conversion. */
export function Cautions({
  fn,
  form: { inputs, output },
}: {
  readonly fn: KnownFunction;
  readonly form: Form;
}): ReactElement {
  const doc = useApp((state) => state.doc);
  const isFilled = inputs.length === fn.signature.inputs.length && !isBuiltIn(fn.source);
  const asStored = inputs.filter(
    (input, slot) => isFilled && crossesAsStored(fn.signature.inputs[slot]!.quantity, input),
  );
  const standIns =
    isBuiltIn(fn.source) && inputs.length === fn.signature.inputs.length
      ? inputs.flatMap(({ mnemonic, quantity }, slot) => {
          const asked = fn.signature.inputs[slot]!.quantity;
          return isAskedFor(asked, quantity)
            ? []
            : `Input ${slot + 1} asks for ${quantityNoun(asked)}, and ${mnemonic} is ${quantityNoun(quantity)}. Check that you mean it.`;
        })
      : [];
  return (
    <>
      {asStored.map(({ mnemonic, unit }, position) => (
        <p key={position} className="muted">
          {mnemonic} reaches the function as it is stored, in {unitLabel(unit)}.
        </p>
      ))}
      {[...standIns, ...cautionsOf(doc, fn, inputs, output)].map((caution) => (
        <Warning key={caution}>{caution}</Warning>
      ))}
    </>
  );
}
