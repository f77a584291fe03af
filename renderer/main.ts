import './app/no-eval.ts';
import './ui/styles.css';
import { start } from './app/start.ts';

const started = Promise.allSettled([start()]);
const { showApp } = await import('./app/App.tsx');
showApp((await started)[0]);
