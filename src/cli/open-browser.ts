import { spawn } from 'node:child_process';

function opener(): string[] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'darwin') return ['open'];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return process.env.WSL_DISTRO_NAME ? ['rundll32.exe', 'url.dll,FileProtocolHandler'] : ['xdg-open'];
}

/** Hands a URL to the user's browser, with no shell between. Resolves to whether that worked. */
export function openBrowser(url: string): Promise<boolean> {
  const [program, ...flags] = opener();
  return new Promise((resolve) => {
    const child = spawn(program, [...flags, url], { stdio: 'ignore', detached: true });
    child.on('error', () => resolve(false));
    child.on('exit', (code) => resolve(code === 0));
    child.unref();
  });
}
