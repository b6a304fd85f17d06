import type { Curve, Index } from '../curve';
import type { Log } from '../log';
import { isSteady, legsOf, toolDepthOf } from './passes';

/** The share of a witness's samples that must agree. */
const AGREEMENT = 0.9;
const FEWEST_SAMPLES = 2;

const CLOCK =
  /^(e?time?|toj|tod|date|clock|elapsed|timestamp)(\b|_|\d)|^date.?time|elapsed|time of (job|day)|clock time/i;
/** These grow with depth, whichever way the tool went. */
const TRAVEL_TIME = /transit|travel|two.?way|one.?way|\b(twt|owt|itt)\b|lag|check.?shot|seismic|vertical/i;
const SIGNED_SPEED = /^(cvel|scvl|scv\d|rcvl|rcv\d)(\b|_)|velocity|\bsigned/i;

/** 1 or -1 where nearly all of `count` numbers that are not zero have that sign, and else 0. */
function prevailingSign(count: number, numberAt: (position: number) => number): number {
  let [positive, negative] = [0, 0];
  for (let position = 0; position < count; position++) {
    const value = numberAt(position);
    if (value > 0) positive++;
    else if (value < 0) negative++;
  }
  const most = Math.max(positive, negative);
  return most >= FEWEST_SAMPLES && most >= AGREEMENT * (positive + negative) ? Math.sign(positive - negative) : 0;
}

function says(clue: RegExp, { mnemonic, description }: Curve<unknown>): boolean {
  return clue.test(mnemonic) || clue.test(description);
}

export function isClock(curve: Curve<unknown>): boolean {
  return curve.quantity === 'time' && says(CLOCK, curve) && !says(TRAVEL_TIME, curve);
}

interface Witness {
  readonly name: string;
  readonly isDown: boolean;
}

/** A clock that runs backward shows that the rows were written in the reverse of their order in time. */
function byClock(curves: readonly Curve[], rowsGoDown: boolean): Witness | undefined {
  for (const curve of curves.filter(isClock)) {
    const { values, mnemonic } = curve;
    // Some files record the time that each row took, which is no clock: it changes in few rows, or both ways.
    const ticks = values.reduce((count, time, row) => count + Number(Math.abs(time - values[row - 1]!) > 0), 0);
    const sign =
      ticks * 50 >= values.length ? prevailingSign(values.length - 1, (row) => values[row + 1]! - values[row]!) : 0;
    if (sign !== 0) return { name: `the clock ${mnemonic}`, isDown: sign > 0 === rowsGoDown };
  }
  return undefined;
}

/** Cable speed is positive going down. One that is never negative may be unsigned, unless its name says otherwise. */
function byCableSpeed(curves: readonly Curve[]): Witness | undefined {
  const signed = curves.flatMap((curve) => {
    const sign =
      curve.quantity === 'cable-speed' ? prevailingSign(curve.values.length, (row) => curve.values[row]!) : 0;
    const isSigned = sign < 0 || (sign > 0 && says(SIGNED_SPEED, curve) && !says(/unsigned/i, curve));
    return isSigned ? [{ name: `the sign of ${curve.mnemonic}`, isDown: sign > 0 }] : [];
  });
  return signed.find(({ isDown }) => !isDown) ?? signed[0];
}

/** Many files list every pass from deep to shallow, so the order of the rows is only the last witness. */
export function guessKind(index: Index, curves: readonly Curve[]): Pick<Log, 'kind' | 'directionFrom'> {
  if (index.quantity === 'time') {
    const depth = toolDepthOf(curves);
    return { kind: index.stationDepth !== undefined || !depth || isSteady(depth) ? 'station' : 'other' };
  }
  const [leg, ...others] = index.quantity === 'depth' ? legsOf(index) : [];
  if (!leg || others.length > 0) return { kind: 'other' };
  const witness = byClock(curves, leg.kind === 'down') ?? byCableSpeed(curves);
  return witness ? { kind: witness.isDown ? 'down' : 'up', directionFrom: witness.name } : { kind: leg.kind };
}
