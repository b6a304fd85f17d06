import { findById } from '@core/document/queries';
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

/** The well, what is plotted, the well's details, and which of the plotted channels are out of date. */
export function headingOf(subject: string, channelIds: readonly string[]): Heading {
  const state = useApp.getState();
  const channels = channelIds.flatMap((id) => findById(state.doc.channels, id) ?? []);
  const { name, field, company, depthReference } = state.doc.well;
  const details = [
    field && `Field: ${field}`,
    company && `Company: ${company}`,
    depthReference && `Depth reference: ${depthReference}`,
  ];
  const reasons = outOfDateIn(state);
  const stale = new Set(channels.flatMap(({ id, mnemonic }) => (reasons.has(id) ? mnemonic : [])));
  return {
    title: name || subject,
    subtitle: name ? subject : '',
    details: details.filter(Boolean).join('  ·  '),
    notice: stale.size > 0 ? `Out of date: ${[...stale].join(', ')}` : '',
    legend: [],
  };
}
