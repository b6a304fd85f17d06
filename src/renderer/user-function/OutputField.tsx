import { Lock, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { Signature } from '@core/functions/function';
import { resultMeaning, type Output } from '@core/functions/run';
import { BUILT_IN_MNEMONICS, findMnemonic, sameMnemonic, type MnemonicDefinition } from '@core/mnemonics';
import { quantityLabel } from '@core/quantities';
import { internalUnit, unitLabel } from '@core/units/units';
import { useUserMnemonics } from '../state/app-state';
import { Button } from '../ui/Button';
import { Warning } from '../ui/Field';
import { Picker } from '../ui/Picker';
import type { SearchItem } from '../ui/SearchList';
import { Swatch } from '../ui/Swatch';
import { attempt } from '../ui/toasts';
import styles from './form.module.css';
import { defineMnemonic } from './MnemonicDialogs';

interface Props {
  readonly signature: Signature;
  readonly first: MirrorChannel | undefined;
  /** As it will be used. Undefined while there is no input, or the forced mnemonic is unknown. */
  readonly output: Output | undefined;
  /** Why it cannot be changed, if it cannot. */
  readonly lock?: string;
  readonly onChange: (output: Output) => unknown;
}

function describeOutput(signature: Signature, output: Output, first: MirrorChannel | undefined): string {
  const { quantity, unit } = resultMeaning(signature, output, first);
  return `${quantityLabel(quantity)}, taken ${unit === '' ? 'with no unit' : `in ${unitLabel(unit)}`}`;
}

/** The result's mnemonic, which decides its quantity and so the unit that the function's numbers are taken in. */
export function OutputField({ signature, first, output, lock, onChange }: Props): ReactElement {
  const userMnemonics = useUserMnemonics();
  const forced = signature.outputMnemonic;
  const lockReason = lock ?? (forced === null ? undefined : 'Set by the function');
  const choose = ({ mnemonic, quantity }: Output): void => attempt(() => onChange({ mnemonic, quantity }));
  const define = (name: string, isFixed: boolean): void =>
    void defineMnemonic(name, isFixed).then((defined) => defined && choose(defined));

  function items(): SearchItem[] {
    const own: MnemonicDefinition[] = first && !findMnemonic(first.mnemonic, userMnemonics) ? [first] : [];
    const builtIn = BUILT_IN_MNEMONICS.filter(
      ({ mnemonic }) => !userMnemonics.some((user) => sameMnemonic(user.mnemonic, mnemonic)),
    );
    const isAlike = ({ quantity }: MnemonicDefinition): number => Number(quantity === (output ?? first)?.quantity);
    return [...own, ...userMnemonics, ...builtIn]
      .sort((a, b) => isAlike(b) - isAlike(a))
      .map((definition) => ({
        key: `mnemonic ${definition.mnemonic}`,
        label: definition.mnemonic,
        detail: [
          definition.description,
          quantityLabel(definition.quantity),
          unitLabel(internalUnit(definition.quantity).symbol),
        ]
          .filter((part, position, parts) => part !== '' && parts.indexOf(part) === position)
          .join(' · '),
        icon: <Swatch quantity={definition.quantity} />,
        onPick: () => choose(definition),
      }));
  }
  const defineItem = (query: string): SearchItem => ({
    key: 'define',
    label: query === '' || findMnemonic(query, userMnemonics) ? 'Define a mnemonic…' : `Define ${query}…`,
    icon: <Plus aria-hidden />,
    onPick: () => define(findMnemonic(query, userMnemonics) ? '' : query, false),
  });

  const shown = (
    <>
      {output && <Swatch quantity={output.quantity} />}
      <span className={output ? undefined : 'muted'}>{output?.mnemonic ?? forced ?? 'As the first input'}</span>
      {output && <span className="truncate muted">{describeOutput(signature, output, first)}</span>}
    </>
  );
  return (
    <>
      <div className={styles.line}>
        <span>Output</span>
        {lockReason === undefined ? (
          <Picker label="Output mnemonic" items={items} extraItem={defineItem}>
            {shown}
          </Picker>
        ) : (
          <div
            role="textbox"
            aria-readonly
            aria-label="Output mnemonic"
            title={lockReason}
            className={`control ${styles.locked}`}
          >
            <span className="row grow">{shown}</span>
            <Lock role="img" aria-label={lockReason} />
          </div>
        )}
      </div>
      {forced !== null && !output && (
        <div className="row">
          <Warning>{forced} is not a known mnemonic, so the unit of the result is unknown.</Warning>
          <Button onClick={() => define(forced, true)}>Define {forced}…</Button>
        </div>
      )}
    </>
  );
}
