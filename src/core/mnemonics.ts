import { z } from 'zod';
import { channelPropertySchema, type ChannelProperty } from './properties';

export const mnemonicDefinitionSchema = z.object({
  mnemonic: z.string().min(1),
  property: channelPropertySchema,
  description: z.string(),
});
export type MnemonicDefinition = z.infer<typeof mnemonicDefinitionSchema>;

const BUILT_IN: Record<ChannelProperty, Record<string, string>> = {
  TIME: { TIME: 'Time', ETIM: 'Elapsed time', ETIME: 'Elapsed time' },
  DEPTH: { DEPT: 'Depth', DEPTH: 'Depth', MD: 'Measured depth', TDEP: 'Tool depth', TVD: 'True vertical depth' },
  PRES: { WPRE: 'Well pressure', QP: 'Quartz gauge pressure', PRES: 'Pressure', PPRE: 'Pressure', WHP: 'Wellhead pressure', BHP: 'Bottom-hole pressure' },
  ID: { CALI: 'Caliper', CAL: 'Caliper', PFC1: 'Caliper 1', PFC2: 'Caliper 2', ID: 'Internal diameter', BS: 'Bit size' },
  TREL: { WTEP: 'Well temperature', TEMP: 'Temperature', MTEM: 'Mud temperature', BHT: 'Bottom-hole temperature' },
  TABS: { TABS: 'Absolute temperature' },
  CSPEED: { CVEL: 'Cable velocity', SCVL: 'Signed cable velocity', CS: 'Cable speed', LSPD: 'Line speed', VAPP: 'Apparent fluid velocity' },
  TENS: { TENS: 'Cable tension', HTEN: 'Head tension' },
  GRAY: { GR: 'Gamma ray', GROH: 'Open-hole gamma ray' },
  SPIN: { SPIN: 'Spinner', SPI1: 'Spinner 1', SPI2: 'Spinner 2', CFB: 'Full-bore spinner', ILS: 'In-line spinner' },
  Q: { QZT: 'Total downhole rate', Q: 'Downhole rate' },
  QG: { QGZT: 'Gas rate', QG: 'Surface gas rate' },
  QL: { QOZT: 'Oil rate', QWZT: 'Water rate', QL: 'Surface liquid rate', QO: 'Surface oil rate', QW: 'Surface water rate' },
  MU: { VISC: 'Viscosity', MU: 'Viscosity' },
  DENS: { WFDE: 'Well fluid density', UWFD: 'Uncorrected fluid density', DENR: 'Radioactive fluid density', FDEN: 'Fluid density', FDIDEN: 'Inertial fluid density', RHOB: 'Bulk density', DENS: 'Density', DCOR: 'Corrected density' },
  DEV: { DEVI: 'Deviation', SDEV: 'Sonde deviation', HDEV: 'Hole deviation', INC: 'Inclination', INCL: 'Inclination', DEV: 'Deviation' },
  CONDUCTIVITY: { COND: 'Conductivity' },
  NOUNIT: { YW: 'Water holdup', YO: 'Oil holdup', YG: 'Gas holdup', DFHM: 'Water holdup from probes', GHHM: 'Gas holdup from probes', CCL: 'Casing collar locator' },
  CAPACITANCE: { CWH: 'Capacitance water holdup' },
  RUGOSITY: { RUGO: 'Relative roughness' },
  K: { PERM: 'Permeability' },
  CAPTURE: { SIGM: 'Capture cross section', SIGMA: 'Capture cross section' },
  SALINITY: { SALI: 'Salinity', BSAL: 'Borehole salinity' },
  HEAT_CAPACITY: { HCAP: 'Heat capacity' },
  HEAT_CONDUCTIVITY: { TCON: 'Heat conductivity' },
  MOBILITY: { MOBI: 'Mobility' },
}; // prettier-ignore

export const BUILT_IN_MNEMONICS: readonly MnemonicDefinition[] = channelPropertySchema.options.flatMap((property) =>
  Object.entries(BUILT_IN[property]).map(([mnemonic, description]) => ({ mnemonic, property, description })),
);

export function sameMnemonic(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

/** The user's definition of a mnemonic, else the built-in one. */
export function findMnemonic(
  mnemonic: string,
  userMnemonics: readonly MnemonicDefinition[],
): MnemonicDefinition | undefined {
  const matches = (definition: MnemonicDefinition): boolean => sameMnemonic(definition.mnemonic, mnemonic);
  return userMnemonics.find(matches) ?? BUILT_IN_MNEMONICS.find(matches);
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
