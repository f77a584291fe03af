import { useEffect, useState } from 'react';
import { reopenLastDocument } from '../translate/state/document.ts';
import { api } from './api.ts';
import { watchRunningJobs } from './jobs.ts';
import { Failure } from './ScreenBoundary.tsx';
import { loadSettings } from './settings.ts';
import { Shell } from './Shell.tsx';

async function resumeJobs(): Promise<void> {
  if (!(await watchRunningJobs()) && (await api.upkeep.hasLeftovers())) await api.upkeep.finishLeftovers();
}

async function start(): Promise<void> {
  await loadSettings();
  await reopenLastDocument();
  void resumeJobs();
}

export function App() {
  const [started, setStarted] = useState<{ error?: unknown }>();
  useEffect(() => {
    start().then(
      () => setStarted({}),
      (error: unknown) => setStarted({ error }),
    );
  }, []);
  if (!started) return null;
  return started.error ? <Failure error={started.error} /> : <Shell />;
}
