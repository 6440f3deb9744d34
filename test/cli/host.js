/** Runs a script as a command for each message, so that a test does not wait for Node to start and warm up. */
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';

const [node, , endMark] = process.argv;
const streams = [process.stdout, process.stderr];
/** Node's exit status for a script that awaits what never comes. */
const UNSETTLED = 13;
let runs = 0;

process.on('message', async ({ main, args, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv = [node, main, ...args];
  // A command has ended when its own process would: one that leaves a thread or a timer running hangs here too.
  const exitListeners = process.listenerCount('exit');
  let status = UNSETTLED;
  process.channel.unref();
  process.once('beforeExit', () => {
    // One that has work to do on the way out is let go.
    if (process.listenerCount('exit') === exitListeners) finish(process.exitCode ?? status);
  });
  await import(`${pathToFileURL(main)}?${runs++}`);
  status = 0;
});

function finish(status) {
  process.exitCode = undefined;
  process.chdir(tmpdir());
  process.channel.ref();
  for (const stream of streams) stream.removeAllListeners('error').write(`${endMark}${status}\n`);
}
