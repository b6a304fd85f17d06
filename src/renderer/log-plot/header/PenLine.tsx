import type { ReactElement, SVGProps } from 'react';
import type { Pen } from '../model';
import { DASHES } from '../pens';

/** A straight line drawn as a curve is. */
export function PenLine({ pen, ...ends }: { readonly pen: Pen } & SVGProps<SVGLineElement>): ReactElement {
  const dashes = pen.isDashed ? DASHES.join() : undefined;
  // A dash of no length with a round cap is a dot, wherever the line's ends are given.
  if (pen.isPoint)
    return (
      <line
        stroke={pen.colour}
        strokeWidth={6}
        strokeLinecap="round"
        strokeDasharray="0 99"
        strokeDashoffset={-11}
        {...ends}
      />
    );
  return <line stroke={pen.colour} strokeWidth={pen.width + 0.5} strokeDasharray={dashes} {...ends} />;
}
