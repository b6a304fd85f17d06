import type { ReactElement } from 'react';
import { nameOf } from '@core/document/tree-changes';
import { countOf } from '@core/numbers';
import { formatDepth } from '@core/units/depths';
import type { Unit } from '@core/units/units';
import { useApp } from '../../state/app-state';
import { Button } from '../../ui/Button';
import { Warning } from '../../ui/Field';
import { shiftText, type MatchRow, type Override } from './rows';

interface Props {
  readonly row: MatchRow;
  readonly unit: Unit;
  readonly onChange: (change: Override) => void;
}

/** Why the pass on show is in doubt, and the other shifts that it could take. */
export function MatchDetail({ row: { passId, doubt, proposal, isTyped }, unit, onChange }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const name = nameOf(doc, passId);
  const ties = isTyped ? undefined : proposal?.ties;
  const ends = ties && [ties[0]!, ties.at(-1)!];
  const [top, base] = (ends ?? []).map(
    ({ from, to }) =>
      `${shiftText(to - from, unit)} ${unit.symbol} at ${formatDepth(Math.round(from / unit.scale) * unit.scale, doc.unitSystem)}`,
  );
  return (
    <div className="stack">
      <Warning>{doubt && `${name}: ${doubt}`}</Warning>
      {ties && (
        <p className="muted">
          {name} moves by {top} and by {base}, with {countOf(ties.length, 'tie point')}.
        </p>
      )}
      <div className="row wrap">
        {proposal?.rivals.map(({ shift }) => (
          <Button key={shift} onClick={() => onChange({ text: shiftText(shift, unit), isTicked: undefined })}>
            Use {shiftText(shift, unit)} {unit.symbol}
          </Button>
        ))}
        {isTyped && proposal && (
          <Button onClick={() => onChange({ text: undefined, isTicked: undefined })}>Back to the proposal</Button>
        )}
      </div>
    </div>
  );
}
