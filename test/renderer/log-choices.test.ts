import { expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { logChannels } from '@renderer/report/log-choices';
import { viewsOf, withLog } from '../support/documents';

test("a report's log opens on the corrected density, though the file has the raw one first", () => {
  const doc = withLog(emptyDocument('metric'), { 'DEPT.m': [1, 2], 'UWFD.g/cc': [1, 1], 'WFDE.g/cc': [1, 1] });
  const { usual } = logChannels({ ...doc, channels: viewsOf(doc) }, doc.surveys[0].id, []);
  expect(usual.map(({ key }) => key)).toEqual(['WFDE']);
});
