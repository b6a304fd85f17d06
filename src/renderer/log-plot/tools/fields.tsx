import { X } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { formatNumber, parseUnambiguous } from '@core/numbers';
import { fromInternal, toInternal, type Unit } from '@core/units/units';
import { IconButton } from '../../ui/Button';
import { Problem } from '../../ui/Field';
import type { Option } from './targets';
import { useTool } from './tool-state';
import styles from './tools.module.css';

interface PositionProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly unit: Unit;
  /** What an arrow key adds. */
  readonly nudge?: number;
  readonly onChange: (value: number) => void;
  /** Only at Enter or on leaving the field, and not at each key. */
  readonly isDeferred?: boolean;
}

export function PositionField({ label, value, unit, nudge, onChange, isDeferred }: PositionProps): ReactElement {
  // Typed text belongs to the unit that it was typed in.
  const [draft, setDraft] = useState<{ text: string; unit: Unit }>();
  const text = draft?.unit === unit ? draft.text : undefined;
  const tell = (typed: string): void => {
    const number = parseUnambiguous(typed);
    if (number !== undefined) onChange(toInternal(number, unit));
  };
  const finish = (): void => {
    if (isDeferred && text !== undefined) tell(text);
    setDraft(undefined);
  };
  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === 'Enter' && text !== undefined && parseUnambiguous(text) === undefined)
      return event.preventDefault();
    if (event.key === 'Enter') finish();
    if (!direction || nudge === undefined || value === undefined) return;
    event.preventDefault();
    setDraft(undefined);
    onChange(value + direction * nudge);
  }
  return (
    <input
      className={styles.position}
      aria-label={`${label} (${unit.symbol})`}
      inputMode="decimal"
      value={text ?? (value === undefined ? '' : formatNumber(Number(fromInternal(value, unit).toFixed(6)), 9))}
      aria-invalid={text !== undefined && parseUnambiguous(text) === undefined}
      onChange={({ target }) => {
        setDraft({ text: target.value, unit });
        if (!isDeferred) tell(target.value);
      }}
      onFocus={({ target }) => target.select()}
      onBlur={finish}
      onKeyDown={onKeyDown}
    />
  );
}

interface ChooserProps {
  readonly label: string;
  readonly value: string | null;
  /** What null stands for, where it may be chosen. */
  readonly none?: string;
  readonly options: readonly Option[];
  readonly onChange: (id: string | null) => void;
}

export function Chooser({ label, value, none, options, onChange }: ChooserProps): ReactElement {
  return (
    <select aria-label={label} value={value ?? ''} onChange={({ target }) => onChange(target.value || null)}>
      {none !== undefined && <option value="">{none}</option>}
      {options.map(({ id, label: text }) => (
        <option key={id} value={id}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** Gives the keyboard to the plot that a tool's control belongs to. */
export function focusCurves(control: Element): void {
  control.closest('section')?.querySelector<HTMLElement>('[role=application]')?.focus();
}

interface BarProps {
  readonly label: string;
  readonly hint?: string;
  readonly problem?: string;
  readonly onSubmit?: () => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A tool's fields. They lie below the plot, so that nothing moves under the pointer when they appear. */
export function Bar({ label, hint, problem, onSubmit, onClose, children }: BarProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const wantsFocus = useTool((state) => state.wantsFocus);
  useEffect(() => {
    if (!wantsFocus) return;
    form.current!.querySelector<HTMLElement>('input, select')?.focus();
    useTool.setState({ wantsFocus: false });
  }, [wantsFocus]);
  const close = (): void => {
    focusCurves(form.current!);
    onClose();
  };
  return (
    <form
      ref={form}
      aria-label={label}
      className={styles.bar}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.();
      }}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className={styles.fields}>
        {children}
        <span className={`truncate muted ${styles.hint}`} title={hint}>
          {hint}
        </span>
      </div>
      <IconButton label={`Close ${label}`} icon={X} onClick={close} />
      <div className={styles.problem}>
        <Problem>{problem}</Problem>
      </div>
    </form>
  );
}
