import { emptyDocument } from '@core/document/model';
import { analyseFlow } from '@core/flow/analyse';
import { movingPasses } from '@core/flow/channels';
import { pickChannels } from '@core/flow/pick';
import { flowSetupSchema } from '@core/flow/setup';
import { withLog } from '../support/documents';

export const zone = (name: string, top: number, base: number, type = 'calibration') => ({
  id: name,
  name,
  type,
  top,
  base,
});

/** Seeded, and normally distributed. */
function noiseFrom(seed: number) {
  let state = seed * 7919 + 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export const PERFORATIONS = [
  zone('A', 2030, 2040, 'perforation'),
  zone('B', 2070, 2080, 'perforation'),
  zone('C', 2110, 2120, 'perforation'),
];
export const STEADY = [
  zone('Top', 2005, 2025),
  zone('AB', 2045, 2065),
  zone('BC', 2085, 2105),
  zone('Sump', 2125, 2145),
];

export const WELL = {
  seed: 1,
  /** Of each perforation, in m3/s. */
  inflows: [0.004, 0.003, 0.002],
  /** In m/s, positive down. */
  speeds: [0.15, 0.3, 0.5, -0.15, -0.3, -0.5],
  slopes: { positive: 12, negative: 10.5 },
  thresholds: { positive: 0.03, negative: 0.045 },
  noise: 0.15,
  diameterAt: () => 0.15,
  /** How the tool records a spinner, which is also given the pass and the depth, and a cable speed. */
  spinner: (rps: number) => rps,
  cable: (speed: number) => speed,
  cableUnit: 'm/s',
  /** What the import took the pass for. */
  kindOf: (speed: number) => (speed > 0 ? 'down' : 'up'),
  zones: [...STEADY, ...PERFORATIONS],
};

export function velocityAt({ inflows, diameterAt }, depth: number) {
  const below = ({ top, base }) => Math.min(1, Math.max(0, (base - depth) / (base - top)));
  const rate = PERFORATIONS.reduce((sum, perforation, i) => sum + inflows[i] * below(perforation), 0);
  return rate / ((0.83 * Math.PI * diameterAt(depth) ** 2) / 4);
}

/** A synthetic survey from 2000 to 2150 m, whose rows are in the order of time. Even a stalled spinner has noise. */
export function syntheticWell(changes = {}) {
  const well = { ...WELL, ...changes };
  const noise = noiseFrom(well.seed);
  const { slopes, thresholds } = well;
  let doc = { ...emptyDocument('si'), zones: well.zones };
  well.speeds.forEach((usual, pass) => {
    const depths = Array.from({ length: 601 }, (_, row) => (usual > 0 ? 2000 + row / 4 : 2150 - row / 4));
    const speeds = depths.map((depth) => usual * (1 + 0.02 * Math.sin(depth / 3 + pass)));
    const rps = depths.map((depth, row) => {
      const past = velocityAt(well, depth) + speeds[row];
      const turning =
        slopes.positive * Math.max(0, past - thresholds.positive) +
        slopes.negative * Math.min(0, past + thresholds.negative);
      return well.spinner(turning + well.noise * noise(), pass, depth);
    });
    const columns = {
      'DEPT.m': depths,
      'SPIN.rps': rps,
      [`CVEL.${well.cableUnit}`]: speeds.map(well.cable),
      'CALI.in': depths.map((depth) => well.diameterAt(depth) / 0.0254),
    };
    doc = withLog(doc, columns, well.kindOf(usual));
  });
  return doc;
}

export function setupFor(doc, changes = {}) {
  const surveyId = doc.surveys[0].id;
  const passIds = movingPasses(doc, surveyId).map(({ id }) => id);
  const diameter = { kind: 'typed', metres: 0.15 };
  return flowSetupSchema.parse({
    ...pickChannels(doc, surveyId),
    passIds,
    settings: {},
    diameter,
    factor: 0.83,
    ...changes,
  });
}

export async function analysed(doc, changes = {}) {
  return (await analyseFlow(doc, setupFor(doc, changes))).analysis;
}
