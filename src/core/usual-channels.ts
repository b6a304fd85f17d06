import type { Meaning } from './curve';
import { namesakeKey, type MnemonicDefinition } from './mnemonics';
import type { Quantity } from './quantities';

/** A channel, or a column that is about to be imported. */
export interface Candidate extends Meaning {
  readonly description: string;
}

export interface Usual {
  /** Its place in the customary order of a production log's tracks. Lower is further left. */
  readonly rank: number;
  /** Whether a plot opens on it. The others are worth keeping, since a tool or a function reads them. */
  readonly isPlotted: boolean;
}

/** One measurement of a production log, and how to know it. */
interface Role {
  /** The mnemonics of the finished measurement. */
  readonly main: RegExp;
  /** Other forms of it. The first stands in where there is no main one. */
  readonly spare?: RegExp;
  /** Where no mnemonic is known, channels of these quantities or with these words stand in. */
  readonly quantities?: readonly Quantity[];
  readonly words?: RegExp;
  readonly isPlotted?: false;
}

const COLLARS: Role = {
  main: /^(CCL[DU]?|DCCL)$/,
  spare: /(?<!A)CCL|^(LM|ЛМ)$/,
  words: /\bccl\b|collar.?loc|casing.?collar|^collars?\b|локатор/i,
};

const ROLES: readonly Role[] = [
  { main: /^(GR|GRC|GAMMA|ГК)$/, spare: /^(GROH|ECGR|SGR)$/, quantities: ['gamma-ray'], words: /^gamma.?ray\b/i },
  COLLARS,
  { main: /^(SPIN\d?|CFB\w?|CFS\w?|CFJ\w?|ILS\w?|FBS)$/, spare: /^SPI\d$/, quantities: ['spinner'] },
  { main: /^(CVEL|LSPD)$/, spare: /^(SCVL|SCV\d|CS)$/, quantities: ['cable-speed'] },
  { main: /^(WFDE|FDEN|DENR|FDIDEN|DCOR)$/, spare: /^UWFD$/, quantities: ['density'] },
  { main: /^(Y[WOG]|DFHM|GHHM|CWH\w?|HYDR|GHT)$/, spare: /^(DFHM2|GHHM2|DFBM|GHBM)$/, quantities: ['capacitance'], words: /hold.?up/i },
  { main: /^(WTEP|TEMP)$/, quantities: ['temperature', 'absolute-temperature'] },
  { main: /^(WPRE|QP|PRES|PPRE)$/, quantities: ['pressure'] },
  { main: /^(PFC1|CALI?|CALX|C1)$/, spare: /^(PFC2|CALY|C2|ID)$/, quantities: ['diameter'] },
  { main: /^TENS$/, spare: /^HTEN$/, quantities: ['tension'] },
  { main: /^(VAPP|Q[OWG]?ZT|QTOT|QOIL|QWAT|QGAS)$/, quantities: ['fluid-velocity', 'downhole-rate', 'liquid-rate', 'gas-rate'] },
  { main: /^(DEVI?|[SH]DEV|INCL?)$/, quantities: ['deviation'], isPlotted: false },
  { main: /^H?AZIM?$/, words: /azimuth/i, isPlotted: false },
  { main: /^(DEPTH?|TDEP|MD|TVD)$/, words: /^(measured |tool |true vertical )?depth\b/i, isPlotted: false },
  { main: /^(TIME|ETIME?(_PL)?|TOD7?(_DL)?)$/, words: /^(elapsed|date|time|clock)/i, isPlotted: false },
]; // prettier-ignore

/** What a tool records about itself, or on the way to a measurement, or what is only nominal. */
const HOUSEKEEPING =
  /\b(raw|uncalibrated|correction|period|offset|electronics?|cartridge|internal temp\w*|accelero\w*|bit size|flag|status|threshold)\b|^BS\b/i;
const MOST_STAND_INS = 2;

/** Without a station's suffix, a copy's number or an interpretation's prefix: "run2-YW:1" is a YW. */
function stemOf({ mnemonic }: Candidate): string {
  return namesakeKey(mnemonic).replace(/^.+-(?=\D)|[_:]\d+$/g, '');
}

function textsOf({ mnemonic, description }: Candidate): string[] {
  return [mnemonic.replaceAll('_', ' '), description];
}

function standsIn({ quantities, words }: Role, channel: Candidate): boolean {
  const texts = textsOf(channel);
  const fits = quantities?.includes(channel.quantity) || texts.some((text) => words?.test(text));
  return Boolean(fits) && !texts.some((text) => HOUSEKEEPING.test(text));
}

export function isCollarLocator(channel: Candidate): boolean {
  const stem = stemOf(channel);
  return (
    COLLARS.main.test(stem) || COLLARS.spare!.test(stem) || textsOf(channel).some((text) => COLLARS.words!.test(text))
  );
}

/**
 * The usual production-log channels among those of one pass or station, all its frames together. They are judged
 * together because a tool string records many temperatures, and only one is the well's. The user's own mnemonics
 * are always usual.
 */
export function usualChannels<C extends Candidate>(
  channels: readonly C[],
  userMnemonics: readonly MnemonicDefinition[],
): Map<C, Usual> {
  const usual = new Map<C, Usual>();
  const stems = new Map(channels.map((channel) => [channel, stemOf(channel)]));
  const named = (names: RegExp | undefined): C[] => channels.filter((channel) => names?.test(stems.get(channel)!));
  const isNamed = new Set(ROLES.flatMap(({ main, spare }) => [...named(main), ...named(spare)]));

  ROLES.forEach((role, rank) => {
    const [main, spare] = [named(role.main), named(role.spare)];
    const known = [...main, ...spare];
    const found =
      known.length > 0 ? known : channels.filter((one) => !isNamed.has(one) && !usual.has(one) && standsIn(role, one));
    const plotted = role.isPlotted === false ? 0 : main.length || (spare.length > 0 ? 1 : MOST_STAND_INS);
    found.forEach((channel, position) => {
      if (!usual.has(channel)) usual.set(channel, { rank, isPlotted: position < plotted });
    });
  });

  const users = new Set(userMnemonics.map(({ mnemonic }) => mnemonic.toUpperCase()));
  for (const channel of channels) {
    if (!users.has(channel.mnemonic.toUpperCase()) && !users.has(stems.get(channel)!)) continue;
    const role = ROLES.findIndex(({ quantities }) => quantities?.includes(channel.quantity));
    usual.set(channel, { rank: usual.get(channel)?.rank ?? (role < 0 ? ROLES.length : role), isPlotted: true });
  }
  return usual;
}
