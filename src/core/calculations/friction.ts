import { GRAVITY } from '../units/constants';

/** Flow in a pipe is taken to be laminar below this Reynolds number. */
const CRITICAL_REYNOLDS = 2300;
const MOST_ROUNDS = 200;
const WATER_DENSITY = 1000;

/** All in SI. */
export interface Pipe {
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
 * Solves gradient = ρ g cos θ + f ρ v |v| / (2 D) for ρ, where v is the mean velocity up the pipe. It gives NaN
 * where friction leaves the gradient less than `leastPull`, in m/s2, to tell the density by.
 */
export function densityInFlow(
  gradient: number,
  cosine: number,
  velocity: number,
  pipe: Pipe,
  leastPull: number,
): number {
  const { diameter, viscosity, roughness } = pipe;
  const gravity = GRAVITY * cosine;
  if (velocity === 0) return gradient / gravity;
  const reynoldsOf = (density: number): number => (density * Math.abs(velocity) * diameter) / viscosity;

  // The friction factor depends on the density, but so weakly that repeating the division settles it.
  let [density, before, pull] = [WATER_DENSITY, 0, gravity];
  const hasSettled = (): boolean => Math.abs(density - before) <= 1e-12 * Math.abs(density);
  for (let round = 0; round < MOST_ROUNDS && !hasSettled(); round++) {
    const factor = frictionFactor(Math.max(reynoldsOf(density), CRITICAL_REYNOLDS), roughness);
    pull = gravity + (factor * velocity * Math.abs(velocity)) / (2 * diameter);
    [before, density] = [density, gradient / pull];
  }
  const turbulent = hasSettled() && Math.abs(pull) >= leastPull ? density : NaN;
  if (reynoldsOf(density) >= CRITICAL_REYNOLDS) return turbulent;

  // With f = 64 / Re, the density drops out of the friction.
  const laminar = (gradient - (32 * viscosity * velocity) / diameter ** 2) / gravity;
  return reynoldsOf(laminar) < CRITICAL_REYNOLDS ? laminar : turbulent;
}
