// Draws icon.png and icon.ico from icon.svg. Give it the path of a Chromium or Chrome: node scripts/make-icons.mjs PATH
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';

const ICO_SIZES = [16, 20, 24, 32, 40, 48, 64, 256];
const iconPath = (extension) => new URL(`../resources/icons/icon.${extension}`, import.meta.url);

const browser = await chromium.launch({ executablePath: process.argv[2] });
const page = await browser.newPage();
await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${readFileSync(iconPath('svg'))}`);

async function draw(size) {
  await page.setViewportSize({ width: size, height: size });
  return page.screenshot({ omitBackground: true });
}

/** An .ico file is a directory of 16-byte entries, and then the images, which may be PNG. */
const directory = Buffer.alloc(6 + 16 * ICO_SIZES.length);
directory.writeUInt16LE(1, 2);
directory.writeUInt16LE(ICO_SIZES.length, 4);
const parts = [directory];
for (const [i, size] of ICO_SIZES.entries()) {
  const image = await draw(size);
  const entry = directory.subarray(6 + 16 * i);
  entry.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
  entry.writeUInt32LE(image.length, 8);
  entry.writeUInt32LE(Buffer.concat(parts).length, 12);
  parts.push(image);
}
writeFileSync(iconPath('ico'), Buffer.concat(parts));
writeFileSync(iconPath('png'), await draw(512));
await browser.close();
