import { GRAVITY } from '../units/constants';

/** Flow in a pipe is taken to be laminar below this Reynolds number. */
const CRITICAL_REYNOLDS = 2300;
const MOST_ROUNDS = 200;
const WATER_DENSITY = 1000;

/** All in SI. */
export interface Flow {
  /** The mean velocity up the pipe. */
  readonly velocity: number;
  readonly diameter: number;
  readonly viscosity: number;
  /** The roughness of the wall over the diameter. */
  readonly roughness: number;
}

/** The Darcy friction factor: 64 / Re in laminar flow, and otherwise the root of Colebrook's equation. */
export function frictionFactor(reynolds: number, roughness: number): number {
  if (reynolds < CRITICAL_REYNOLDS) return 64 / reynolds;
  let inverseRoot = 7;
  for (let round = 0, before = 0; round < MOST_ROUNDS && Math.abs(inverseRoot - before) > 1e-13; round++) {
    before = inverseRoot;
    inverseRoot = -2 * Math.log10(roughness / 3.7 + (2.51 * inverseRoot) / reynolds);
  }
  return inverseRoot ** -2;
}

/**
 * Solves gradient = ρ g cos θ + f ρ v |v| / (2 D) for ρ. It gives NaN where friction and gravity together pull
 * by less than `leastPull`, in m/s2, since the gradient then says little of the density, and
 * where no density fits.
 */
export function densityInFlow(gradient: number, cosine: number, flow: Flow, leastPull: number): number {
  const { velocity, diameter, viscosity, roughness } = flow;
  const gravity = GRAVITY * cosine;
  if (velocity === 0) return gradient / gravity;
  const reynoldsOf = (density: number): number => (density * Math.abs(velocity) * diameter) / viscosity;

  const pullOn = (density: number): number => {
    const factor = frictionFactor(Math.max(reynoldsOf(density), CRITICAL_REYNOLDS), roughness);
    return gravity + (factor * velocity * Math.abs(velocity)) / (2 * diameter);
  };

  // The friction factor depends on the density, but so weakly that repeating the division settles it.
  let [density, before] = [WATER_DENSITY, 0];
  const hasSettled = (): boolean => Math.abs(density - before) <= 1e-12 * Math.abs(density);
  for (let round = 0; round < MOST_ROUNDS && !hasSettled(); round++)
    [before, density] = [density, gradient / pullOn(density)];
  const turbulent = hasSettled() && density > 0 && Math.abs(pullOn(density)) >= leastPull ? density : NaN;
  if (reynoldsOf(turbulent) >= CRITICAL_REYNOLDS) return turbulent;
  // Where a liquid's friction would cancel its weight, a gradient near zero is no sign of a light, laminar fluid.
  if (reynoldsOf(WATER_DENSITY) >= CRITICAL_REYNOLDS && Math.abs(pullOn(WATER_DENSITY)) < leastPull) return NaN;

  // With f = 64 / Re, the density drops out of the friction.
  const laminar = (gradient - (32 * viscosity * velocity) / diameter ** 2) / gravity;
  return laminar > 0 && reynoldsOf(laminar) < CRITICAL_REYNOLDS ? laminar : turbulent;
}
