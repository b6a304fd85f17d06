import { useEffect, useState, type ReactElement } from 'react';
import { findById } from '@core/document/queries';
import type { ReportContent } from '@core/report/content';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Field } from '../ui/Field';
import { showError } from '../ui/toasts';
import { ReportForm } from './ReportForm';

interface Props {
  readonly firstSurveyId: string;
  readonly close: () => void;
}

/** Keeps the form's content in step with the document, such as after a recompute. */
export function ReportDialog({ firstSurveyId, close }: Props): ReactElement | null {
  const doc = useApp((state) => state.doc);
  const functions = useApp((state) => state.functions);
  const [surveyId, setSurveyId] = useState(firstSurveyId);
  const [loaded, setLoaded] = useState<{ surveyId: string; content: ReportContent }>();

  const { channels, zones, steps, unitSystem } = doc;
  useEffect(() => {
    let isWanted = true;
    call('reportContent', { surveyId }).then(
      (content) => isWanted && setLoaded({ surveyId, content }),
      (error: unknown) => {
        close();
        showError(error);
      },
    );
    return () => void (isWanted = false);
  }, [surveyId, channels, zones, steps, unitSystem, functions, close]);

  const survey = findById(doc.surveys, loaded?.surveyId);
  if (!survey || !loaded) return null;
  const surveyField = doc.surveys.length > 1 && (
    <Field label="Survey">
      <select value={surveyId} onChange={({ target }) => setSurveyId(target.value)}>
        {doc.surveys.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
  return (
    <ReportForm key={survey.id} survey={survey} content={loaded.content} surveyField={surveyField} close={close} />
  );
}
