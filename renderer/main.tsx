import './app/no-eval.ts';
import './ui/styles.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { listenForShortcuts } from './services/commands.ts';
import { reportFailure } from './services/notices.ts';
import { queryClient } from './services/queries.ts';

// The secret is a cookie by now, and has no business in the address bar or the history.
history.replaceState(null, '', '/');

// So a handler may write `void doSomething()`: whatever goes wrong is shown.
addEventListener('unhandledrejection', (event) => reportFailure(event.reason));
addEventListener('error', (event) => {
  if (event.error) reportFailure(event.error);
});
listenForShortcuts();

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
