import type { ReactElement, SVGProps } from 'react';
import { INKS } from '../pens';

export function Frame(props: SVGProps<SVGRectElement>): ReactElement {
  return <rect fill="none" stroke={INKS.light.muted} strokeWidth={0.75} {...props} />;
}
