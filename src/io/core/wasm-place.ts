/**
 * The options with which a codec finds its WebAssembly. In Node it looks beside itself. A bundler sees the codec's name
 * in `url`, and copies the file into the page. Vite's dev server takes that name for a path inside this package, so
 * there the `file` is fetched from the package next to ours.
 */
export function wasmPlace(url: () => URL, file: string): { locateFile?: () => string } {
  if (globalThis.process?.versions?.node) return {};
  return { locateFile: () => url().href.replace(/\/node_modules\/tautline\/dist\/.*/, `/node_modules/${file}`) };
}
