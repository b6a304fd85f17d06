import type { ReactElement, SVGProps } from 'react';

/** Fonts that a reader of the file is likely to have, all with the same widths. */
export const FONT = 'Arial, Helvetica, "Liberation Sans", sans-serif';
export const FONT_SIZE = 11;

const NOT_IN_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

const ruler = document.createElement('canvas').getContext('2d')!;

export function textWidth(text: string, size = FONT_SIZE, isBold = false): number {
  ruler.font = `${isBold ? 'bold ' : ''}${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

interface Props extends Omit<SVGProps<SVGTextElement>, 'children'> {
  readonly children: string;
  readonly size?: number;
  readonly isBold?: boolean;
  /** Longer text is set smaller, and then cut short. */
  readonly room?: number;
}

export function Text({
  children,
  size = FONT_SIZE,
  isBold,
  room = Infinity,

  ...props
}: Props): ReactElement {
  const whole = children.replace(NOT_IN_XML, ' ');
  const fitted = size * Math.max(0.75, Math.min(1, (room - 1) / textWidth(whole, size, isBold)));
  const letters = [...whole].slice(0, 400);
  let text = whole;
  while (letters.length > 0 && textWidth(text, fitted, isBold) > room) {
    letters.pop();
    text = `${letters.join('')}…`;
  }
  return (
    <text fontSize={fitted} fontWeight={isBold ? 'bold' : undefined} {...props}>
      {text}
    </text>
  );
}
