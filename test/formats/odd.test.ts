import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { storedUnit } from '@core/curve';
import { propertyOf } from '@core/properties';
import { writeLogFile } from '@main/formats/write';
import { lacksSharedData, sharedData } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { read } from './fixtures';

const scratch = scratchFolder();
const [SPIN, TEMP] = ['SPIN SPIN rps 2.5,2.6,2.7', 'TEMP TREL degC 80.1,80.2,80.3'];
const [DEPT, WPRE] = ['DEPT DEPTH m 1000,1000.5,1001', 'WPRE PRES psia 2500.1,2500.2,2500.3'];
const NULLS = [DEPT, 'SPIN SPIN rps NaN,2.6,2.7', 'TEMP TREL degC 80.1,NaN,80.3'];
const HOT = 'TEMP TREL degF 180.1,180.2,180.3';

/** The first columns of each file as its README gives them: name, property, unit and samples, or a start of that. */
const READINGS: Record<string, { columns: string[]; warning?: RegExp | null; origin?: string; more?: (file) => void }> =
  {
    'columns-swapped-depth-title.las': { columns: ['DEPT', WPRE, HOT], warning: /titles overrule the curve section/ },
    'null-float32.las': { columns: NULLS },
    'null-1e30.las': { columns: NULLS, warning: /not declared as the null value/ },
    'spinner-cps.las': { columns: [DEPT, SPIN, 'ILS SPIN rps', 'GR NOUNIT cps'] },
    'spinner-c-per-s.las': { columns: [DEPT, SPIN, 'SPIN_SL SPIN rps 2.4,2.5,2.6', 'DFB1 NOUNIT'] },
    'gauge-unit-row-date-format.txt': {
      columns: ['Date TIME s 0,5,10'],
      origin: '2021-03-05T10:00:00Z',
      warning: null,
    },
    'date-dash-time-index.las': { columns: ['TIME TIME s 0,5,10', WPRE], origin: '2021-03-05T23:59:55Z' },
    'time-slash-date-dots.las': { columns: ['TIME TIME s 0,10,20', WPRE, HOT], origin: '2021-03-25T10:59:50Z' },
    'time-hhmmss-number.las': { columns: ['TIME TIME s 0,10,20', WPRE], origin: '2021-03-25T10:59:50Z' },
    'las3-definition-with-suffix.las': {
      columns: ['TIME TIME s 0,0.5,1', WPRE, HOT],
      more: ({ logs }) => expect(logs[0].kind).toBe('station'),
    },
    'prose-in-curves.las': { columns: [DEPT, SPIN, TEMP] },
    'label-in-curves.las': { columns: [DEPT, SPIN, TEMP] },
    'array-count-in-mnemonic.las': {
      columns: [
        DEPT,
        'FING[1] ID in 2.41,2.44,2.47',
        'FING[2] ID in 2.42,2.45,2.48',
        'FING[3] ID in 2.43,2.46,2.49',
        TEMP,
      ],
    },
    'dotless-curves-first.las': {
      columns: ['DEPT DEPTH ft 1000,1000.5,1001', 'TRACK NOUNIT', 'Survey', 'INCL DEV deg 10.1,10.2,10.3'],
    },
    'leading-dot-curve.las': { columns: [DEPT, SPIN, 'SPIN_2 SPIN rps 80.1,80.2,80.3'] },
    'unit-with-space.las': { columns: [DEPT, 'TENS TENS klbf', 'WPRE PRES 1000psia 80.1,80.2,80.3'] },
    'unit-with-space-index.las': {
      columns: ['TDEP DEPTH 0.1in 393700,393760,393820'],
      warning: null,
      more: ({ logs }) =>
        expect(logs[0].header.well.slice(0, 3).map(({ value, unit }) => `${value}/${unit}`)).toEqual([
          '393700/0.1 in',
          '393820/0.1 in',
          '60/0.1 in',
        ]),
    },
    'tilde-in-other.las': { columns: [DEPT, SPIN, TEMP], more: ({ logs }) => expect(logs).toHaveLength(1) },
    'cyrillic-units.las': {
      columns: [
        'ГЛУБ DEPTH m',
        'ТМ TREL degC',
        'МН PRES atm',
        'СКОР CSPEED m/h',
        'РГД SPIN rps',
        'ПЛ DENS g/cc',
        'МН2 PRES MPa',
      ],
    },
    'cp866-header.las': {
      columns: [DEPT, 'ТМ', 'GK NOUNIT мкР/ч'],
      warning: /ibm866/,
      more: ({ logs }) => expect(logs[0].header.well[4].value).toBe('Северная-7'),
    },
    'compass-two-line-titles.txt': {
      columns: [
        'Measured Depth DEPTH usft 0,1000,2000',
        'Inclination',
        'Azimuth',
        'Vertical Depth DEPTH usft 0,999.9,1999.1',
        '+N/-S',
        '+E/-W',
        'Dogleg Rate',
      ],
    },
    'resinsight-survey.dev': {
      columns: ['MDMSL DEPTH ? 100,200,300'],
      more: ({ logs }) => expect(logs[0].index.values).toHaveLength(3),
    },
    'survey-footer-table.xlsx': {
      columns: [
        'MD DEPTH ft 0,100,200,300,400,500,600,700,800,900,1000,1100;',
        'Incl DEV deg 0,0.5,1,1.5,2,2.5,3,3.5,4,4.5,5,5.5;',
      ],
    },
    'passes-side-by-side.csv': {
      columns: ['Depth DEPTH m 1000,1001,1002', 'Spinner SPIN rps 2.5,2.6,2.7'],
      more: ({ logs: [, up] }) =>
        expect(`${up.index.values} ${up.curves[0].values}`).toBe('1002,1001,1000 -1.5,-1.6,-1.7'),
    },
    'rt-header.las': {
      columns: ['DEPT DEPTH ft'],
      async more({ logs: [{ index, curves, header }] }) {
        await writeLogFile(scratch.path('a.las'), { curves: [{ ...curves[0], index }], header, notes: [] });
        expect(readFileSync(scratch.path('a.las'), 'utf8')).toMatch(
          /PROD[^]*PROG[^]*SOURCE\. +Run2-Down\[3\][^]*CREA[^]*# Depth shifted[^]*# Flowing/,
        );
      },
    },
  };

describe.skipIf(lacksSharedData())('the odd files', () => {
  it('all have a reading here', () => {
    expect(readdirSync(sharedData('odd')).sort()).toEqual(['README.md', ...Object.keys(READINGS)].sort());
  });

  it.each(Object.entries(READINGS))('%s', async (name, { columns, warning, origin, more }) => {
    const { log, file, warnings } = await read(readFileSync(sharedData('odd', name)));
    const found = [log.index, ...log.curves].map(
      (each) => `${each.mnemonic} ${propertyOf(each.quantity)} ${storedUnit(each)?.symbol ?? '?'} ${each.values};`,
    );
    expect(columns.map((start, at) => found[at]?.slice(0, start.length))).toEqual(columns);
    expect(log.index.origin).toBe(origin && Date.parse(origin));
    if (warning === null) expect(warnings).toEqual([]);
    if (warning) expect(warnings.join()).toMatch(warning);
    await more?.(file);
  });
});
