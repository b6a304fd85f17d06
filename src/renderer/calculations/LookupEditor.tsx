import { useState, type ReactElement } from 'react';
import { conversionInto } from '@core/calculations/lookup';
import { lookupTableSchema, tableProblem, type LookupTable } from '@core/calculations/lookup-table';
import { parseLookupText } from '@core/calculations/lookup-text';
import { displayConversion, type Meaning } from '@core/curve';
import { messageOf } from '@core/errors';
import { countOf } from '@core/numbers';
import { isUnconverted, type Quantity } from '@core/quantities';
import { systemUnit } from '@core/units/systems';
import { findUnit, unitLabel, unitsOf } from '@core/units/units';
import { useApp } from '../state/app-state';
import type { SettingsEditorProps } from '../state/step-editors';
import { Field, Problem } from '../ui/Field';
import { CHANNEL_QUANTITIES, QuantitySelect } from '../ui/QuantitySelect';
import styles from './lookup.module.css';

interface UnitProps {
  readonly label: string;
  readonly quantity: Quantity;
  readonly unit: string;
  readonly onChange: (unit: string) => void;
}

function UnitField({ label, quantity, unit, onChange }: UnitProps): ReactElement {
  const symbol = findUnit(quantity, unit)?.symbol ?? unit;
  const symbols = new Set([...unitsOf(quantity).map((one) => one.symbol), symbol]);
  return (
    <Field label={label}>
      {isUnconverted(quantity) ? (
        <input value={unit} onChange={({ target }) => onChange(target.value)} />
      ) : (
        <select value={symbol} onChange={({ target }) => onChange(target.value)}>
          {[...symbols].map((one) => (
            <option key={one} value={one}>
              {unitLabel(one) || 'none'}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

function problemOf(table: LookupTable, input: Meaning | undefined): string | undefined {
  const conversion = input && conversionInto(table, input);
  return tableProblem(table) ?? (typeof conversion === 'string' ? conversion : undefined);
}

/** The table of a lookup. Its units are its own, so they stay when the unit system changes. */
export function LookupEditor({ settings, inputs: [input], onChange }: SettingsEditorProps): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const unit = input ? displayConversion(input, system).to.symbol : '';
  const blank = { inputUnit: unit, resultQuantity: input?.quantity ?? 'number', resultUnit: unit, points: [] };
  const table = lookupTableSchema.safeParse(settings).data ?? blank;
  const [typed, setTyped] = useState<{ text: string; problem?: string }>();
  const text = typed?.text ?? table.points.map((point) => point.join('\t')).join('\n');

  function read(next: string): void {
    const headingOf = (whole: string): string | undefined => whole.trimStart().split(/^\s*[-+.\d]/m)[0];
    try {
      const parsed = parseLookupText(next);
      // A unit that was corrected in its field stays so while the numbers are edited.
      const keepsUnits = table.points.length > 0 && headingOf(next) === headingOf(text);
      onChange({ ...table, ...(keepsUnits ? { points: parsed.points } : parsed) });
      setTyped({ text: next });
    } catch (error) {
      onChange({ ...table, points: [] });
      setTyped({ text: next, problem: messageOf(error) });
    }
  }

  const problem = text.trim() === '' ? undefined : (typed?.problem ?? problemOf(table, input));
  return (
    <div className="stack">
      <Field label={`Table${table.points.length > 0 ? ` of ${countOf(table.points.length, 'row')}` : ''}`}>
        <textarea
          className={styles.table}
          aria-label="Table"
          aria-invalid={problem !== undefined}
          data-autofocus
          rows={6}
          spellCheck={false}
          placeholder={`Paste two columns from a spreadsheet: ${input?.mnemonic ?? 'the input'}, and then the result. Headings such as Density (g/cc) set the units.`}
          value={text}
          onChange={({ target }) => read(target.value)}
        />
      </Field>
      <div className={styles.units}>
        <UnitField
          label="Input unit"
          quantity={input?.quantity ?? 'other'}
          unit={table.inputUnit}
          onChange={(inputUnit) => onChange({ ...table, inputUnit })}
        />
        <Field label="The result measures">
          <QuantitySelect
            value={table.resultQuantity}
            choices={CHANNEL_QUANTITIES}
            onChange={(resultQuantity = 'number') => {
              const fits = isUnconverted(resultQuantity) || findUnit(resultQuantity, table.resultUnit);
              const resultUnit = fits ? table.resultUnit : systemUnit(resultQuantity, system).symbol;
              onChange({ ...table, resultQuantity, resultUnit });
            }}
          />
        </Field>
        <UnitField
          label="Result unit"
          quantity={table.resultQuantity}
          unit={table.resultUnit}
          onChange={(resultUnit) => onChange({ ...table, resultUnit })}
        />
      </div>
      <Problem>{problem}</Problem>
    </div>
  );
}
