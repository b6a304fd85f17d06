import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseRecipe, recipeText } from '@core/recipes/text';
import { readRecipe } from '@main/engine/recipes';
import { expectClose } from '../core/curves';
import { scratchFolder } from '../support/scratch';
import { applied, contentsOf, survey } from './support';

/** It stands for the files that users have. Never change it. */
const FROZEN = join(__dirname, 'fixtures/version-1.beryl-recipe');
const text = readFileSync(FROZEN, 'utf8');
const scratch = scratchFolder();
const target = () => survey(['down', 'up'], { columns: () => ({ 'RHO.kg/m3': [1000, 1000, 1000, 1000, 1000, 1000] }) });

describe('a recipe of version 1', () => {
  it('still gives its numbers, zones, definitions and plot', async () => {
    const { doc, reasons } = await applied(await readRecipe(FROZEN), target());
    expectClose(contentsOf(doc)['Up 1 / MINE'].slice(2), [NaN, 3300, 3300, 3300, 4400, 4400]);
    expectClose(contentsOf(doc)['Down 1 / SHARE'].slice(2), [NaN, 0.315, 0.315, 0.315, 0.42, 0.42]);
    expect(reasons).toEqual(['Its library, Gain.dll, is not one that you have trusted.']);
    expect(doc).toMatchObject({
      zones: [{ name: 'Sand' }],
      formulas: [{ id: 'line' }],
      mnemonics: [{ mnemonic: 'MINE' }],
    });
    expect(doc.layouts[doc.surveys[0].id].depth.tracks[0].groups[0].channelIds).toHaveLength(3);
  });

  it('is the same after it is written again, or saved by Notepad', async () => {
    const recipe = await readRecipe(FROZEN);
    expect(parseRecipe(recipeText(recipe), 'again')).toEqual(recipe);
    expect(await readRecipe(scratch.write('notepad', `\uFEFF${text.replaceAll('\n', '\r\n')}`))).toEqual(recipe);
  });

  it('takes a value that was retyped in another unit', async () => {
    const retyped = text.replace('"value": 100, "unit": "kg/m3"', '"value": 0.25, "unit": "g/cc"');
    expect(contentsOf((await applied(parseRecipe(retyped, 'x'), target())).doc)['Up 1 / RHO'][2]).toBe(1250);
  });

  it.each([
    ['"value": 100, "unit": "kg/m3"', '"value": 100, "unit": "psi"', 'Offset cannot be given in "psi" here.'],
    [
      '"zone": "Sand", "value": 3',
      '"zone": "Sand", "value": 30',
      "The recipe's value does not fit. a must be at most 10.",
    ],
    [
      '"name": "a", "quantity": "number", "value"',
      '"name": "c", "quantity": "number", "value"',
      'The function has no parameter c here.',
    ],
    ['"gain-offset"', '"later"', 'This Beryl has no built-in function "later". Update Beryl.'],
  ])('with %s as %s reports the step, and runs nothing on it', async (before, after, reason) => {
    const { doc, reasons } = await applied(parseRecipe(text.replace(before, after), 'x'), target());
    expect(reasons[0]).toBe(reason);
    expect(contentsOf(doc)['Up 1 / MINE']).toBeUndefined();
  });
});

it.each([
  ['', /x is not a recipe/],
  ['null', /x is not a recipe/],
  ['[{"header":{}}]', /x is not a recipe/],
  [text.slice(0, 900), /x is damaged. It is not valid JSON/],
  [text.replace('"version": 1', '"version": 2, "more": 1'), /version 2, and this Beryl reads version 1. Update Beryl/],
  [text.replace('"overwrites"', '"overwrite"'), /At steps > 1: Unrecognized key: "overwrite"/],
  [text.replace('["up"]', '["upward"]'), /At steps > 1 > inPasses > passes > 1: expected all, moving/],
  [text.replace('["MEAN"]', '["A B"]'), /expected a mnemonic/],
  [text.replace('"step": 3', '"step": 4'), /Step 4, Lookup table, reads step 4/],
  [text.replace('"id": "line" }', '"id": "gone" }'), /Step 2, Mine, has no formula/],
  [text.replace('"zone": "Sand"', '"zone": "Shale"'), /names the zone Shale/],
  [text.replace('"base": 105', '"base": 5'), /The top of Sand/],
])('a file that is not whole is refused (%#)', (content, message) => {
  expect(() => parseRecipe(content, 'x')).toThrow(message);
});
