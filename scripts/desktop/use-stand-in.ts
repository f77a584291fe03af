// For `node --import`: gives the stand-in to whatever imports `electron`.
import { registerHooks } from 'node:module';

const STAND_IN = new URL('electron-stand-in.ts', import.meta.url).href;

registerHooks({
  resolve: (specifier, context, resolve) => resolve(specifier === 'electron' ? STAND_IN : specifier, context),
});
