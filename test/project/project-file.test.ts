import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { mapChannel } from '@core/document/columns';
import { carryDefinitions } from '@core/document/in-use';
import { emptyDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { readProject } from '@main/formats/project/project-file';
import {
  applyRandomChange,
  changed,
  fingerprint,
  randomChanges,
  SCALE,
  smallWell,
  viewsOf,
  withLog,
  withScaleOf,
  writeProject,
} from '../support/documents';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

async function reopened(doc) {
  await writeProject(scratch.path('again.beryl'), doc);
  return readProject(scratch.path('again.beryl'));
}

describe('save, then open', () => {
  test('is the identity after random changes', async () => {
    const definitions = { formulas: [SCALE], mnemonics: [{ mnemonic: 'X', quantity: 'number', description: 'é "x"' }] };
    await fc.assert(
      fc.asyncProperty(randomChanges, async (changes) => {
        let doc = smallWell();
        for (const change of changes) doc = carryDefinitions(await applyRandomChange(doc, change), definitions);
        expect(fingerprint(await reopened(doc))).toEqual(fingerprint(doc));
      }),
      { numRuns: 60 },
    );
  });

  test('keeps every bit of a sample, and columns that are empty or longer than a block', async () => {
    const odd = new Float64Array(BigUint64Array.of(0x7ff8000000000123n, 1n, 0x8000000000000000n).buffer);
    const long = Float64Array.from({ length: 300_001 }, (_, row) => Math.sin(row));
    let doc = withLog(emptyDocument('si'), { 'DEPT.m': [1, 2, 3], 'A.': [0, 0, 0] });
    doc = { ...doc, channels: [mapChannel(doc.channels[0], () => odd)] };
    doc = withLog(withLog(doc, { 'DEPT.m': [], 'B.': [] }), { 'DEPT.m': long, 'C.': long });
    expect(fingerprint(await reopened(doc))).toEqual(fingerprint(doc));
  });

  test('does not tie together two stations that happen to have the same times', async () => {
    let doc = emptyDocument('si');
    for (const name of ['A', 'B'])
      doc = withLog(doc, { 'TIME.s': [0, 1], [`${name}.bar`]: [1, 2], [`${name}2.bar`]: [3, 4] }, 'well');
    doc = changed(await reopened(doc), { type: 'setStationDepth', frameId: viewsOf(doc)[0].frameId, metres: 2500 });
    expect(viewsOf(doc).map(({ index }) => index.stationDepth)).toEqual([2500, 2500, undefined, undefined]);
  });

  test('leaves an index shared by its channels', async () => {
    const [first, second] = viewsOf(await reopened(smallWell()));
    expect(first.index).toBe(second.index);
  });
});

describe('a file that cannot be opened', () => {
  let doc;
  let bytes: Buffer;
  beforeAll(async () => {
    const start = smallWell();
    ({ doc } = await withScaleOf(start, start.channels[0].id));
    await writeProject(scratch.path('good.beryl'), doc);
    bytes = readFileSync(scratch.path('good.beryl'));
  });
  const open = (content) => readProject(scratch.write('bad.beryl', content));
  function withManifest(edit) {
    const files = unzipSync(bytes);
    const manifest = JSON.parse(strFromU8(files['manifest.json']));
    edit(manifest, files);
    return zipSync({ ...files, 'manifest.json': strToU8(JSON.stringify(manifest)) });
  }

  test('is not one that another tool zipped again', async () => {
    expect(fingerprint(await open(withManifest(() => undefined)))).toEqual(fingerprint(doc));
  });

  test.each([
    ['a newer version', (m) => (m.version = 3), /newer Beryl \(format version 3.*Update Beryl/],
    ["another program's", (m) => delete m.format, /is not a Beryl project/],
    [
      'an unknown quantity',
      (m) => (m.channels[0].versions[0].quantity = 'HEAT'),
      /damaged.*channels\.0\.versions\.0\.quantity/,
    ],
    [
      'a lost column',
      (m, files) => delete files[`columns/${m.channels[0].versions[0].values}.f64`],
      /column of samples is missing/,
    ],
    ['an altered sample', (m, files) => (files[`columns/${m.channels[0].versions[0].values}.f64`][3] ^= 1), /checksum/],
    [
      'columns of unequal length',
      (m) => (m.channels[0].versions[0].values = m.channels[3].versions[0].values),
      /differ in length/,
    ],
    ['a channel with no container', (m) => (m.channels[0].containerId = 'gone'), /WFDE belongs nowhere/],
    ['a lost entry', (m) => m.history.pop(), /history of WFDE_SCALE has a gap/],
    ['a lost step', (m) => m.steps.pop(), /a step or a frame of WFDE_SCALE is missing/],
    ['a lost frame', (m) => m.frames.shift(), /a step or a frame of WFDE is missing/],
    ['a cycle', (m) => (m.steps[0].runs[0].slots = [m.steps[0].runs[0].resultId]), /cycle/],
  ])('%s', async (_, edit, message) => {
    await expect(open(withManifest(edit))).rejects.toThrow(message);
  });

  test('a missing file, an empty one and a log', async () => {
    await expect(readProject(scratch.path('none.beryl'))).rejects.toThrow(/does not exist/);
    for (const content of ['', '~Version\n']) await expect(open(content)).rejects.toThrow(/not a whole zip archive/);
  });

  /** Rewrites the unpacked size that the central directory declares for every entry whose name matches. */
  function declaring(archive: Uint8Array, name: RegExp, size: number) {
    const copy = Buffer.from(archive);
    for (let at = copy.indexOf('PK\x01\x02'); at >= 0; at = copy.indexOf('PK\x01\x02', at + 1)) {
      if (name.test(copy.toString('latin1', at + 46, at + 56))) copy.writeUInt32LE(size, at + 24);
    }
    return copy;
  }

  test('one that unpacks past the limit is refused from its directory alone', async () => {
    const zipped = withManifest(() => undefined);
    await expect(open(declaring(zipped, /^columns/, 2e9))).rejects.toThrow(/unpacks to more than 4 GB/);
    await expect(open(declaring(zipped, /^manifest/, 2e8))).rejects.toThrow(/manifest of more than 128 MB/);
  });

  test('one that hides its size is stopped at the size that it declares', async () => {
    const bomb = zipSync({ 'manifest.json': new Uint8Array(20e6) });
    await expect(open(declaring(bomb, /^manifest/, 100))).rejects.toThrow(/damaged/);
  });

  test('any flipped bit or cut gives the same document or a refusal, never another document', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(7), fc.boolean(), async (at, bit, cuts) => {
        const copy = Buffer.from(cuts ? bytes.subarray(0, at) : bytes);
        if (!cuts) copy[at] ^= 1 << bit;
        const outcome = await open(copy).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UserError);
        else expect(fingerprint(outcome)).toEqual(fingerprint(doc));
      }),
      { numRuns: 500 },
    );
  });
});
