import type { ReactElement } from 'react';
import { OUTLINE_LEVELS, type StagedColumn } from '@core/import/staged';
import type { Quantity } from '@core/quantities';
import { quantityColour, useTheme } from '../ui/theme';

const [WIDTH, HEIGHT] = [64, 18];

/** The shape of a column from its first row to its last, with its gaps. */
export function Outline({
  column,
  quantity,
}: {
  readonly column: StagedColumn;
  readonly quantity: Quantity;
}): ReactElement {
  const levels = Array.from(column.outline, (digit) => parseInt(digit, OUTLINE_LEVELS));
  const path = levels.map((level, point) => {
    if (Number.isNaN(level)) return '';
    const x = 1 + (point / Math.max(levels.length - 1, 1)) * (WIDTH - 2);
    const y = 1 + (1 - level / (OUTLINE_LEVELS - 1)) * (HEIGHT - 2);
    return Number.isNaN(levels[point - 1] ?? NaN) ? `M${x} ${y}h0` : `L${x} ${y}`;
  });
  return (
    <svg aria-hidden width={WIDTH} height={HEIGHT}>
      <path
        d={path.join('')}
        fill="none"
        stroke={quantityColour(quantity, useTheme())}
        strokeWidth={1.25}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
