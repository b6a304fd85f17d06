import { describe, expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { openingCurves } from '@core/plot/opening';
import { isCollarLocator, usualChannels } from '@core/usual-channels';
import { loadFile } from '@main/cli/load';
import { channelNamed, ran, scale, viewsOf, withLog } from '../support/documents';
import { lacksSharedData, sharedData } from '../support/needs';
import { volveFiles } from '../support/volve';

const logWith = (...titles: string[]) =>
  withLog(emptyDocument('metric'), Object.fromEntries(['DEPT.m', ...titles].map((title) => [title, [1, 2, 3]])));
const numbered = (count: number) => Array.from({ length: count }, (_, number) => `X${number}.`);
const names = (curves) => [...new Set(curves.map(({ mnemonic }) => mnemonic))].join(' ');

function opened(doc, curves = viewsOf(doc), userMnemonics = []) {
  return names(openingCurves(doc, new Set(curves.map(({ id }) => id)), curves, userMnemonics));
}

test('a pass opens on its usual channels in their order, and then on results', async () => {
  const doc = logWith('BS.in', 'WPRE.psia', ...numbered(6), 'TIME.s', 'SPIN.rps', 'UWFD.g/cc', 'WFDE.g/cc', 'GR.GAPI');
  expect(opened(doc)).toBe('GR SPIN WFDE WPRE');
  const output = { mnemonic: 'OUT', quantity: 'density' };
  const { doc: after } = await ran(doc, scale, [channelNamed(doc, 'UWFD').id], [2], { output });
  expect(opened(after)).toBe(`GR SPIN WFDE WPRE ${after.channels.at(-1).mnemonic}`);
  expect(opened(doc, viewsOf(doc), [{ mnemonic: 'x3', quantity: 'number' }])).toBe('GR SPIN WFDE WPRE X3');
});

test('a short log and picked channels are shown whole, and a log with nothing usual shows its first', () => {
  expect(opened(logWith('X.', 'WPRE.psia', 'GR.GAPI'))).toBe('GR WPRE X');
  expect(opened(logWith(...numbered(20)))).toBe('X0 X1 X2 X3 X4 X5 X6 X7');
  const doc = logWith(...numbered(10), 'GR.GAPI');
  expect(opened(doc, viewsOf(doc).slice(1))).toBe('X1 X2 X3 X4 X5 X6 X7 X8 X9 GR');
});

test('unknown mnemonics stand in by quantity and description, but not what a tool says of itself', () => {
  const channels = [
    ['T1', 'temperature', 'Cartridge temperature'],
    ['T2', 'temperature', 'Fluid temperature'],
    ['R1', 'spinner', 'Raw spinner'],
    ['R2', 'spinner', 'Flowmeter'],
    ['MAG', 'other', 'Casing collar locator'],
    ['ACCL', 'other', 'Acceleration'],
  ].map(([mnemonic, quantity, description]) => ({ mnemonic, quantity, description, unit: '' }));
  expect(names([...usualChannels(channels, []).keys()])).toBe('MAG R2 T2');
  expect(names(channels.filter(isCollarLocator))).toBe('MAG');
});

describe.skipIf(lacksSharedData())('the Volve survey', () => {
  const loaded = async (file: string, doc = emptyDocument('metric')) =>
    (await loadFile(doc, file, { readOptions: {}, control: {}, warn() {} })).doc;

  test.each([
    ['high-27', 'GR CCLD SPIN CVEL WFDE DFHM WTEP WPRE PFC1 TENS'],
    ['shut-in-03', 'GR CCLD SPIN CVEL WFDE DFHM WTEP WPRE PFC1 TENS'],
    ['station-32', 'GR_SL SPIN_SL SCVL_SL WFDE_SL DFHM_SL WTEP_SL WPRE_SL PFC1_SL TENS_SL'],
  ])('%s opens on what an engineer reads', async (name, expected) => {
    expect(opened(await loaded(sharedData('volve', `${name}.json`)))).toBe(expected);
  });

  test("a station's stand-in for the cable speed adds no track beside a pass", async () => {
    const doc = await loaded(sharedData('volve', 'station-32.json'), await loaded(sharedData('volve', 'low-38.json')));
    expect(opened(doc)).not.toContain('SCVL');
    expect(opened(doc)).toContain('SPIN_SL');
  });

  test('what the corrections and the clock need is usual, though it is not plotted', async () => {
    const usual = usualChannels(viewsOf(await loaded(volveFiles()[1])), []);
    const kept = names([...usual].flatMap(([channel, { isPlotted }]) => (isPlotted ? [] : [channel]))).split(' ');
    expect(kept).toEqual(expect.arrayContaining(['SPI1', 'UWFD', 'DEVI_PGMS', 'ETIM', 'TOD7_DL', 'PFC2']));
    expect(['BS', 'BHPR', 'RSPI', 'GTEP', 'QGPF', 'DFRB'].filter((name) => kept.includes(name))).toEqual([]);
  });
});
