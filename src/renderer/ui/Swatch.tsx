import { Activity } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AskedQuantity } from '@core/quantities';
import { quantityColour, useTheme } from './theme';

/** A channel's icon, in its quantity's colour. */
export function Swatch({ quantity }: { readonly quantity: AskedQuantity }): ReactElement {
  return <Activity aria-hidden color={quantityColour(quantity, useTheme())} />;
}
