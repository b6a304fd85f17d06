import './platform/no-eval';
import '@fontsource-variable/inter/index.css';
import './ui/base.css';
import './features';
import { createRoot } from 'react-dom/client';
import { messageOf } from '@core/errors';
import { App } from './shell/App';
import { connectAppState } from './state/app-state';
import { ErrorBoundary } from './ui/ErrorBoundary';

const root = createRoot(document.getElementById('root')!);
connectAppState().then(
  () =>
    root.render(
      <ErrorBoundary>
        <App />
      </ErrorBoundary>,
    ),
  (error: unknown) => root.render(<p role="alert">{messageOf(error)}</p>),
);
