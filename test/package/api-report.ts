/**
 * The public API of a built package, one fact a line, as `name` or `name: detail`. `npm run api` writes this tree's
 * to api.txt. Given the folder of a built release, it prints that release's.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { API, ModifierFlags, NodeBuilderFlags, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/unstable/sync';

const WHOLE = NodeBuilderFlags.NoTruncation | NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;

const load = (root, path) => import(pathToFileURL(join(root, 'dist', path)).href);
const byName = (a, b) => (a.name < b.name ? -1 : 1);

function isPublic({ name, declarations }) {
  const isHidden = (handle) => handle.resolve().modifierFlags & ModifierFlags.NonPublicAccessibilityModifier;
  return (
    name !== 'prototype' && declarations.some((handle) => !handle.path.includes('/node_modules/') && !isHidden(handle))
  );
}

/** The lines for one exported name, and for each member or choice that it has. */
function nameLines(checker, name, symbol) {
  const text = (type, flags = 0) =>
    checker.typeToString(type, undefined, WHOLE | flags).replaceAll('<ArrayBufferLike>', '');
  const typeOf = (each, isOptional) =>
    text(checker.getTypeOfSymbol(each)).replace(isOptional ? / \| undefined$/ : /$/, '');
  const members = (type, prefix) =>
    checker
      .getPropertiesOfType(type)
      .filter(isPublic)
      .sort(byName)
      .map((member) => {
        const isOptional = member.flags & SymbolFlags.Optional;
        return `${prefix}.${member.name}: ${isOptional ? 'optional ' : ''}${typeOf(member, isOptional)}`;
      });
  const signatures = (type, kind) =>
    checker.getSignaturesOfType(type, kind).map((signature) => {
      const parameters = signature.getParameters().map((each) => {
        const { questionToken, dotDotDotToken } = each.declarations[0].resolve();
        // A parameter that is taken apart has no name of its own.
        const called = each.name.replace(/^__\d+$/, 'options');
        return `${dotDotDotToken ? '...' : ''}${called}${questionToken ? '?' : ''}: ${typeOf(each, questionToken)}`;
      });
      return `(${parameters.join(', ')}) => ${text(checker.getReturnTypeOfSignature(signature))}`;
    });

  if (symbol.flags & SymbolFlags.Function)
    return signatures(checker.getTypeOfSymbol(symbol), SignatureKind.Call).map((each) => `${name}: ${each}`);
  if (symbol.flags & SymbolFlags.Variable) return [`${name}: ${text(checker.getTypeOfSymbol(symbol))}`];
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & SymbolFlags.Class) {
    const own = checker.getTypeOfSymbol(symbol);
    const constructors = signatures(own, SignatureKind.Construct).map((each) => `${name}: new ${each}`);
    return [...constructors, ...members(own, name), ...members(declared, `${name}.prototype`)];
  }
  if (symbol.flags & SymbolFlags.Interface) return [`${name}: interface`, ...members(declared, name)];
  if (!(declared.flags & TypeFlags.Union)) return [`${name}: type ${text(declared, NodeBuilderFlags.InTypeAlias)}`];
  const choices = declared
    .getTypes()
    .map((type) => (type.flags & TypeFlags.StringLiteral ? `${name} ${text(type)}` : `${name}: or ${text(type)}`));
  return [`${name}: union`, ...choices.sort()];
}

function libraryLines(root, scratch) {
  const entries = Object.entries(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports);
  const files = entries.filter(([, { types }]) => types).map(([, { types }]) => join(root, types));
  const config = join(scratch, 'tsconfig.json');
  writeFileSync(config, JSON.stringify({ files, compilerOptions: { module: 'nodenext', strict: true, types: [] } }));
  const api = new API({ cwd: root });
  try {
    const [{ checker, program }] = api.updateSnapshot({ openProjects: [config] }).getProjects();
    return entries.flatMap(([path, { types }]) => {
      const entry = `import tautline${path.slice(1)}`;
      if (!types) return [entry];
      const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, types)));
      return [...checker.getExportsOfModule(module)].sort(byName).flatMap((symbol) => {
        const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return nameLines(checker, `${entry} ${symbol.name}`, target);
      });
    });
  } finally {
    api.close();
  }
}

/** What a flag says that it takes when it is given nonsense, and the file endings that its help names. */
function choicesOf({ flags, parseArg, description }) {
  const endings = (/<(FILE|MESH|SCAN|TABLE)/.test(flags) && description.match(/(?<=^| )\.[a-z][a-z.]*[a-z]\b/g)) || [];
  try {
    parseArg?.('?');
  } catch ({ message }) {
    return [...(/^Give one of (.*)\.$/.exec(message)?.[1].split(', ') ?? []), ...endings];
  }
  return endings;
}

function commandLines(command, name) {
  const argumentLines = command.registeredArguments.map((argument, i) => {
    const usage = `${argument.name()}${argument.variadic ? '...' : ''}`;
    return `${name} argument ${i + 1}: ${usage}${argument.required ? ' required' : ''}`;
  });
  const flagLines = command.options.flatMap((option) => {
    const { long, short, flags, defaultValue, mandatory } = option;
    const usual = defaultValue === undefined ? '' : ` default ${JSON.stringify(defaultValue)}`;
    const detail = `${/[<[].*/.exec(flags)?.[0] ?? 'switch'}${usual}${mandatory ? ' required' : ''}`;
    const more = new Set([...(short ? [short] : []), ...choicesOf(option)]);
    return [`${name} ${long}: ${detail}`, ...[...more].map((each) => `${name} ${long} ${each}`)];
  });
  const below = command.commands.flatMap((each) => commandLines(each, `${name} ${each.name()}`));
  return [name, ...argumentLines, ...flagLines, ...below];
}

/** What a running `tautline view` answers, but for the page's assets, whose names change with every build. */
async function routeLines(root, scratch) {
  const [mesh, paths] = ['mesh.obj', 'paths.json'].map((name) => join(scratch, name));
  writeFileSync(mesh, 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n');
  writeFileSync(paths, '{}');
  const site = await (await load(root, 'node/viewer-site.js')).viewerSite(mesh, paths);
  const line = [join(root, 'dist/cli/main.js'), 'view', mesh, paths, '--port', '0', '--no-open'];
  const server = spawn(process.execPath, line, { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const url = String(await once(server.stdout, 'readable').then(() => server.stdout.read())).trim();
    const lines = [];
    for (const path of ['/', ...site.keys()].filter((each) => !each.startsWith('/assets/')).sort()) {
      for (const method of ['GET', 'HEAD']) {
        const { ok, headers } = await fetch(new URL(path, url), { method });
        if (ok) lines.push(`route ${method} ${path}: ${headers.get('content-type')}`);
      }
    }
    const launch = Object.entries(await (await fetch(new URL('launch.json', url))).json());
    const fields = launch.flatMap(([key, file]) => Object.keys(file).map((field) => `${key}.${field}`));
    return [...lines, ...fields.map((field) => `route GET /launch.json ${field}`)];
  } finally {
    server.kill();
  }
}

export async function apiReport(root) {
  const scratch = mkdtempSync(join(tmpdir(), 'tautline-api-'));
  try {
    const program = await (await load(root, 'cli/program.js')).loadProgram();
    const lines = [...libraryLines(root, scratch), ...commandLines(program, 'run tautline')];
    return `${[...lines, ...(await routeLines(root, scratch))].join('\n')}\n`;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const release = process.argv[2];
  if (release) process.stdout.write(await apiReport(resolve(release)));
  else writeFileSync(new URL('api.txt', import.meta.url), await apiReport(resolve(process.argv[1], '../../..')));
}
