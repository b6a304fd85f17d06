import { findById, headerOf } from '@core/document/queries';
import { detailsFor } from '@core/well/details';
import { DETAIL_LABELS, DETAILS, type WellDetails } from '@core/well/well';
import { outOfDateIn, useApp } from '../../state/app-state';
import type { LegendEntry } from '../model';

/** What stands above an exported plot. A line that is empty takes no room. */
export interface Heading {
  readonly title: string;
  readonly subtitle: string;
  readonly details: string;
  readonly notice: string;
  readonly legend: readonly LegendEntry[];
}

/** Goes before a curve's name, where a narrow header cannot cut it off. The heading says what it means. */
export const OUT_OF_DATE_MARK = '*';

/** The details that are known, but for the name, which is a title. */
export function wellFacts(well: WellDetails): [label: string, text: string][] {
  return DETAILS.filter((one) => one !== 'name' && well[one] !== '').map((one) => [DETAIL_LABELS[one], well[one]]);
}

/** The well, what is plotted, the well's details, and which of the plotted channels are out of date. */
export function headingOf(subject: string, channelIds: readonly string[]): Heading {
  const state = useApp.getState();
  const channels = channelIds.flatMap((id) => findById(state.doc.channels, id) ?? []);
  const well = detailsFor(headerOf(state.doc, channels[0]), state.doc.well);
  const reasons = outOfDateIn(state);
  const stale = new Set(channels.flatMap(({ id, mnemonic }) => (reasons.has(id) ? mnemonic : [])));
  return {
    title: well.name || subject,
    subtitle: well.name ? subject : '',
    details: wellFacts(well)
      .map((fact) => fact.join(': '))
      .join('  ·  '),
    notice: stale.size > 0 ? `${OUT_OF_DATE_MARK} Out of date: ${[...stale].join(', ')}` : '',
    legend: [],
  };
}
