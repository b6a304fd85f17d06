import { UserError } from '../errors';
import { lineThrough } from './line';
import { meanIn, moves, spanOf, type SpinnerPass } from './pass';
import type { SpinnerSettings } from './setup';
import { andList, type Notes } from './wording';

function directionOf({ kind }: SpinnerPass): number {
  return kind === 'down' ? 1 : kind === 'up' ? -1 : 0;
}

function withSpeeds(pass: SpinnerPass, signed: (speed: number) => number): SpinnerPass {
  return { ...pass, speeds: pass.speeds.map(signed), usualSpeed: signed(pass.usualSpeed) };
}

const reversed = (pass: SpinnerPass): SpinnerPass => withSpeeds(pass, (speed) => -speed);

function byDirection(pass: SpinnerPass): SpinnerPass {
  const direction = directionOf(pass);
  if (direction !== 0 || !moves(pass)) return withSpeeds(pass, (speed) => direction * Math.abs(speed));
  throw new UserError(
    `${pass.name} is neither a down nor an up pass, so it cannot sign its cable speed. Say which it is.`,
  );
}

/** Whether passes go both ways while their cable speed keeps one sign. */
function hasUnsignedSpeed(passes: readonly SpinnerPass[]): boolean {
  const moving = passes.filter(moves);
  const goesBothWays = [1, -1].every((direction) => moving.some((pass) => directionOf(pass) === direction));
  return goesBothWays && new Set(moving.map(({ usualSpeed }) => Math.sign(usualSpeed))).size === 1;
}

/**
 * A file with no clock gets its direction from the cable's sign, so the two agree even where both are wrong. Rows that
 * run both ways are in the order of time, and can tell: they go against the sign, and so does the spinner.
 */
function rowsContradict(passes: readonly SpinnerPass[]): boolean {
  if (new Set(passes.map(({ rowsGoDown }) => rowsGoDown)).size < 2) return false;
  if (passes.some(({ rowsGoDown, usualSpeed }) => rowsGoDown === usualSpeed > 0)) return false;
  const span = spanOf(passes);
  return (lineThrough(passes.flatMap((pass) => meanIn(pass, span) ?? []))?.slope ?? 0) < 0;
}

function checkedAgainstDirection(passes: readonly SpinnerPass[], { note }: Notes): readonly SpinnerPass[] {
  const { mnemonic } = passes[0]!.cable;
  if (hasUnsignedSpeed(passes)) {
    throw new UserError(
      `The cable speed ${mnemonic} is unsigned: it has the same sign going down and going up. ` +
        'Choose a signed cable speed, or take the sign from the direction of each pass.',
    );
  }
  const witnesses = passes.filter((pass) => directionOf(pass) !== 0 && moves(pass));
  const contrary = witnesses.filter((pass) => directionOf(pass) * pass.usualSpeed < 0);
  if ((contrary.length > 0 && contrary.length === witnesses.length) || rowsContradict(passes.filter(moves))) {
    note(`${mnemonic} is not positive going down, so its sign is reversed.`);
    return passes.map(reversed);
  }
  if (contrary.length > 0) {
    note(
      `The sign of ${mnemonic} goes against the direction of ${andList(contrary.map(({ name }) => name))}. ` +
        'It is taken as recorded. Check both.',
    );
  }
  return passes;
}

/** The passes with a cable speed that is positive going down, and a spinner that is positive in upward flow. */
export function signPasses(
  recorded: readonly SpinnerPass[],
  { cableSign, reversesSpinner }: SpinnerSettings,
  notes: Notes,
): readonly SpinnerPass[] {
  const resting = recorded.filter((pass) => !moves(pass)).map(({ name }) => name);
  if (resting.length > 0) notes.note(`Left out, since the cable speed shows no movement: ${andList(resting)}.`);
  const passes = recorded.map((pass) => {
    const sign = !moves(pass) ? NaN : reversesSpinner ? -1 : 1;
    return sign === 1 ? pass : { ...pass, rps: pass.rps.map((rps) => sign * rps) };
  });
  if (cableSign === 'auto') return checkedAgainstDirection(passes, notes);
  if (cableSign === 'recorded') return passes;
  return passes.map(cableSign === 'reversed' ? reversed : byDirection);
}
