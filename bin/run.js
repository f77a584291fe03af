// The process that duiyi.js starts and watches.
import { enableCompileCache } from 'node:module';

// Worker threads find the cache through the environment.
const { directory } = enableCompileCache();
if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
// The launcher passes on every signal that it can, so it was killed: whoever did that meant this process.
process.once('disconnect', () => process.kill(process.pid, 'SIGKILL')).channel?.unref();
await import('../dist/node/cli.js');
