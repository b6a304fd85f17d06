import { Activity } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Property } from '@core/properties';
import { propertyColour, useTheme } from './theme';

/** A channel's icon, in its property's colour. */
export function Swatch({ property }: { readonly property: Property }): ReactElement {
  return <Activity aria-hidden color={propertyColour(property, useTheme())} />;
}
