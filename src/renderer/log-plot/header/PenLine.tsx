import type { ReactElement, SVGProps } from 'react';
import type { Pen } from '../model';
import { DASHES } from '../pens';

/** A straight line drawn as a curve is. */
export function PenLine({ pen, ...ends }: { readonly pen: Pen } & SVGProps<SVGLineElement>): ReactElement {
  const dashes = pen.isDashed ? DASHES.join() : undefined;
  return <line stroke={pen.colour} strokeWidth={pen.width + 0.5} strokeDasharray={dashes} {...ends} />;
}
