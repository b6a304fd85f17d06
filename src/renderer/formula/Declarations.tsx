import { ArrowUp, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { parameterUnit, parameterUnits } from '@core/functions/parameters';
import type { AskedQuantity } from '@core/quantities';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import { hasCommonZero, internalUnit, unitLabel } from '@core/units/units';
import { Button, IconButton } from '../ui/Button';
import { Choice } from '../ui/Field';
import { QUANTITIES_BY_LABEL, QuantitySelect } from '../ui/QuantitySelect';
import {
  fieldText,
  fieldValue,
  inputDraft,
  newParameter,
  PARAMETER_FIELDS,
  withMeaning,
  withUnit,
  type InputDraft,
  type ParameterDraft,
  type ParameterField,
} from './draft';
import styles from './formula.module.css';

const FIELDS = Object.entries(PARAMETER_FIELDS) as [ParameterField, string][];

interface ListProps<Item> {
  readonly items: readonly Item[];
  readonly system: UnitSystem;
  readonly onChange: (items: Item[]) => void;
}

interface MeaningProps {
  /** "input 1" */
  readonly of: string;
  readonly name: string;
  readonly quantity: AskedQuantity;
  readonly choices: readonly AskedQuantity[];
  readonly onName: (name: string) => void;
  readonly onQuantity: (quantity: AskedQuantity) => void;
}

/** The cells that inputs and parameters have in common. */
function MeaningCells({ of, name, quantity, choices, onName, onQuantity }: MeaningProps): ReactElement {
  return (
    <>
      <td className={styles.name}>
        <input
          aria-label={`Name of ${of}`}
          value={name}
          spellCheck={false}
          onChange={(event) => onName(event.target.value)}
        />
      </td>
      <td className={styles.quantity}>
        <QuantitySelect
          aria-label={`Quantity of ${of}`}
          value={quantity}
          choices={choices}
          onChange={(chosen) => onQuantity(chosen!)}
        />
      </td>
      <td className={`muted ${styles.internal}`}>
        {quantity === 'any' ? "the channel's" : unitLabel(internalUnit(quantity).symbol) || 'none'}
      </td>
    </>
  );
}

function Headings({ first, rest }: { readonly first: string; readonly rest: readonly string[] }): ReactElement {
  return (
    <thead>
      <tr>
        {[first, 'Quantity', 'Internal unit', ...rest].map((heading) => (
          <th key={heading}>{heading}</th>
        ))}
        <td />
      </tr>
    </thead>
  );
}

export function InputTable({ items, system, onChange }: ListProps<InputDraft>): ReactElement {
  const rows = items.map((input, position) => {
    const of = `input ${position + 1}`;
    const others = items.filter((other) => other !== input);
    const update = (changes: Partial<InputDraft>): void => onChange(items.with(position, { ...input, ...changes }));
    return (
      <tr key={input.key}>
        <MeaningCells
          {...{ of, name: input.name, quantity: input.quantity }}
          choices={['any', ...QUANTITIES_BY_LABEL]}
          onName={(name) => update({ name })}
          onQuantity={(quantity) => update({ quantity })}
        />
        <td>
          <span className="row">
            <input
              className={styles.number}
              aria-label={`Trial value of ${of}`}
              inputMode="decimal"
              value={input.trial}
              onChange={(event) => update({ trial: event.target.value })}
            />
            {unitLabel(systemUnit(input.quantity, system).symbol)}
          </span>
        </td>
        <td className={styles.actions}>
          {position === 0 ? (
            <span className="muted">Gives the depths</span>
          ) : (
            <IconButton
              label={`Move ${of} up`}
              icon={ArrowUp}
              onClick={() => onChange(others.toSpliced(position - 1, 0, input))}
            />
          )}
          <IconButton label={`Remove ${of}`} icon={Trash2} onClick={() => onChange(others)} />
        </td>
      </tr>
    );
  });
  return (
    <div>
      {rows.length > 0 && (
        <table className={`table ${styles.declarations}`} aria-label="Inputs">
          <Headings first="Input" rest={['Try it with']} />
          <tbody>{rows}</tbody>
        </table>
      )}
      <Button icon={Plus} onClick={() => onChange([...items, inputDraft('')])}>
        Add an input
      </Button>
    </div>
  );
}

export function ParameterTable({ items, system, onChange }: ListProps<ParameterDraft>): ReactElement {
  const rows = items.map((parameter, position) => {
    const { spec, unit, typed } = parameter;
    const of = `parameter ${position + 1}`;
    const update = (changed: ParameterDraft): void => onChange(items.with(position, changed));
    const hasOffsets = !hasCommonZero(spec.quantity);
    return (
      <tr key={parameter.key}>
        <MeaningCells
          {...{ of, name: spec.name, quantity: spec.quantity }}
          choices={spec.quantity === 'any' ? ['any', ...QUANTITIES_BY_LABEL] : QUANTITIES_BY_LABEL}
          onName={(name) => update({ ...parameter, spec: { ...spec, name } })}
          onQuantity={(quantity) => update(withMeaning(parameter, { quantity }, system))}
        />
        {FIELDS.map(([field, label]) => (
          <td key={field}>
            <input
              className={styles.number}
              aria-label={`${label} of ${of}`}
              aria-invalid={Number.isNaN(fieldValue(parameter, field))}
              inputMode="decimal"
              placeholder={field === 'default' ? undefined : 'none'}
              value={fieldText(parameter, field)}
              onChange={(event) => update({ ...parameter, typed: { ...typed, [field]: event.target.value } })}
            />
          </td>
        ))}
        <td className={styles.unit}>
          <select
            aria-label={`Unit of ${of}`}
            value={unit.symbol}
            onChange={(event) => update(withUnit(parameter, parameterUnit(spec, event.target.value, system)))}
          >
            {parameterUnits(spec).map(({ symbol }) => (
              <option key={symbol} value={symbol}>
                {unitLabel(symbol) || 'none'}
              </option>
            ))}
          </select>
        </td>
        <td className={styles.actions}>
          {hasOffsets && (
            <Choice
              title="A difference converts with no offset: 9 °F more is 5 °C more"
              checked={spec.difference ?? false}
              onChange={(event) => update(withMeaning(parameter, { difference: event.target.checked }, system))}
            >
              Difference
            </Choice>
          )}
          <IconButton label={`Remove ${of}`} icon={Trash2} onClick={() => onChange(items.toSpliced(position, 1))} />
        </td>
      </tr>
    );
  });
  return (
    <div>
      {rows.length > 0 && (
        <table className={`table ${styles.declarations}`} aria-label="Parameters">
          <Headings first="Parameter" rest={[...Object.values(PARAMETER_FIELDS), 'Typed in']} />
          <tbody>{rows}</tbody>
        </table>
      )}
      <Button icon={Plus} onClick={() => onChange([...items, newParameter('', system)])}>
        Add a parameter
      </Button>
    </div>
  );
}
