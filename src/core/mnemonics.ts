import { z } from 'zod';
import { QUANTITIES, quantitySchema, type Quantity } from './quantities';

export const mnemonicDefinitionSchema = z.object({
  mnemonic: z.string().min(1),
  quantity: quantitySchema,
  description: z.string(),
});
export type MnemonicDefinition = z.infer<typeof mnemonicDefinitionSchema>;

const BUILT_IN: Partial<Record<Quantity, Record<string, string>>> = {
  time: { TIME: 'Time', ETIM: 'Elapsed time', ETIME: 'Elapsed time' },
  depth: { DEPT: 'Depth', DEPTH: 'Depth', MD: 'Measured depth', TDEP: 'Tool depth', TVD: 'True vertical depth' },
  pressure: { WPRE: 'Well pressure', QP: 'Quartz gauge pressure', PRES: 'Pressure', PPRE: 'Pressure', WHP: 'Wellhead pressure', BHP: 'Bottom-hole pressure' },
  diameter: { CALI: 'Caliper', CAL: 'Caliper', PFC1: 'Caliper 1', PFC2: 'Caliper 2', ID: 'Internal diameter', BS: 'Bit size' },
  temperature: { WTEP: 'Well temperature', TEMP: 'Temperature', MTEM: 'Mud temperature', BHT: 'Bottom-hole temperature' },
  'absolute-temperature': { TABS: 'Absolute temperature' },
  'cable-speed': { CVEL: 'Cable velocity', SCVL: 'Signed cable velocity', CS: 'Cable speed', LSPD: 'Line speed' },
  tension: { TENS: 'Cable tension', HTEN: 'Head tension' },
  'gamma-ray': { GR: 'Gamma ray', GROH: 'Open-hole gamma ray' },
  spinner: { SPIN: 'Spinner', SPI1: 'Spinner 1', SPI2: 'Spinner 2', CFB: 'Full-bore spinner', ILS: 'In-line spinner' },
  'downhole-rate': { QZT: 'Total downhole rate', Q: 'Downhole rate' },
  'gas-rate': { QGZT: 'Gas rate', QG: 'Surface gas rate' },
  'liquid-rate': { QOZT: 'Oil rate', QWZT: 'Water rate', QL: 'Surface liquid rate', QO: 'Surface oil rate', QW: 'Surface water rate' },
  viscosity: { VISC: 'Viscosity', MU: 'Viscosity' },
  density: { WFDE: 'Well fluid density', UWFD: 'Uncorrected fluid density', DENR: 'Radioactive fluid density', FDEN: 'Fluid density', FDIDEN: 'Inertial fluid density', RHOB: 'Bulk density', DENS: 'Density', DCOR: 'Corrected density' },
  deviation: { DEVI: 'Deviation', SDEV: 'Sonde deviation', HDEV: 'Hole deviation', INC: 'Inclination', INCL: 'Inclination', DEV: 'Deviation' },
  conductivity: { COND: 'Conductivity' },
  number: { YW: 'Water holdup', YO: 'Oil holdup', YG: 'Gas holdup', DFHM: 'Water holdup from probes', GHHM: 'Gas holdup from probes', CCL: 'Casing collar locator' },
  capacitance: { CWH: 'Capacitance water holdup' },
  roughness: { RUGO: 'Relative roughness' },
  permeability: { PERM: 'Permeability' },
  'capture-cross-section': { SIGM: 'Capture cross section', SIGMA: 'Capture cross section' },
  salinity: { SALI: 'Salinity', BSAL: 'Borehole salinity' },
  'heat-capacity': { HCAP: 'Heat capacity' },
  'heat-conductivity': { TCON: 'Heat conductivity' },
  mobility: { MOBI: 'Mobility' },
  'fluid-velocity': { VAPP: 'Apparent fluid velocity' },
  'pressure-difference': { DPRE: 'Pressure difference' },
  'temperature-difference': { DTEM: 'Temperature difference' },
  'pressure-gradient': { PGRD: 'Pressure gradient' },
  'temperature-gradient': { TGRD: 'Temperature gradient' },
  azimuth: { AZIM: 'Azimuth' },
}; // prettier-ignore

export const BUILT_IN_MNEMONICS: readonly MnemonicDefinition[] = QUANTITIES.flatMap((quantity) =>
  Object.entries(BUILT_IN[quantity] ?? {}).map(([mnemonic, description]) => ({ mnemonic, quantity, description })),
);

const BUILT_IN_BY_NAME = new Map(BUILT_IN_MNEMONICS.map((definition) => [definition.mnemonic, definition]));

export function sameMnemonic(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

/** Equal for a pass's channel and a station's that are the same measurement: SPIN and SPIN_SL. */
export function namesakeKey(mnemonic: string): string {
  return mnemonic.toUpperCase().replace(/(?<=.)_SL(?=(_\d+)?$)/, '');
}

/** Whether channels are all one measurement, as those of a mnemonic in several passes are. */
export function areNamesakes(channels: readonly { readonly mnemonic: string }[]): boolean {
  return new Set(channels.map(({ mnemonic }) => namesakeKey(mnemonic))).size === 1;
}

/** The user's definition of a mnemonic, else the built-in one. */
export function findMnemonic(
  mnemonic: string,
  userMnemonics: readonly MnemonicDefinition[],
): MnemonicDefinition | undefined {
  return (
    userMnemonics.find((definition) => sameMnemonic(definition.mnemonic, mnemonic)) ??
    BUILT_IN_BY_NAME.get(mnemonic.toUpperCase())
  );
}

export const LONGEST_MNEMONIC = 64;

/** Why a typed name cannot be a mnemonic, if it cannot. The rule is that of a LAS header line. */
export function mnemonicProblem(mnemonic: string): string | undefined {
  if (mnemonic === '') return 'A mnemonic cannot be empty. Type a short name such as WFDE.';
  if (mnemonic.length > LONGEST_MNEMONIC) return `A mnemonic has at most ${LONGEST_MNEMONIC} characters. Shorten it.`;
  if (/[\s.:\p{C}]|^[~#]/u.test(mnemonic)) {
    return 'A mnemonic cannot hold a space, a dot or a colon, or start with ~ or #. Use _ instead.';
  }
  return undefined;
}

/** Hands out names one after another: `wanted`, or `wanted_2`, `wanted_3`... if it is taken by then. */
export function mnemonicNamer(taken: readonly string[]): (wanted: string) => string {
  const used = new Set(taken.map((mnemonic) => mnemonic.toUpperCase()));
  return (wanted) => {
    let candidate = wanted;
    for (let copy = 2; used.has(candidate.toUpperCase()); copy++) candidate = `${wanted}_${copy}`;
    used.add(candidate.toUpperCase());
    return candidate;
  };
}

export function freeMnemonic(wanted: string, taken: readonly string[]): string {
  return mnemonicNamer(taken)(wanted);
}
