/** Child processes that run one command after another (see `host.js`), and last as long as this process. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const HOST = fileURLToPath(new URL('host.js', import.meta.url));
const END_MARK = crypto.randomUUID();
const END = new RegExp(`${END_MARK}(\\d+)\n$`);
const idle = [];

function startHost(env) {
  const child = spawn(process.execPath, [HOST, END_MARK], { env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  return { child, closed: once(child, 'close') };
}

/** What a stream gives until the command ends, and the exit status if the host has outlived the command. */
function readCommand(stream) {
  return new Promise((resolve) => {
    let text = '';
    const end = () => {
      stream.off('data', add).off('end', end);
      resolve({ text: text.replace(END, ''), status: END.exec(text)?.[1] });
    };
    const add = (more) => {
      text += more;
      if (END.test(text)) end();
    };
    stream.setEncoding('utf8').on('data', add).on('end', end);
  });
}

/** Runs the script `main` as a command, and gives its exit status and all that it printed. */
export async function runHosted(main, args, { cwd, env }) {
  const host = idle.pop() ?? startHost(env);
  host.child.send({ main, args: args.map(String), cwd, env });
  const [out, error] = await Promise.all([host.child.stdout, host.child.stderr].map(readCommand));
  const printed = { stdout: out.text, stderr: error.text };
  if (out.status === undefined) return { status: (await host.closed)[0], ...printed };
  idle.push(host);
  return { status: Number(out.status), ...printed };
}
