/** Tells a screen reader what each edit has led to. */
import type { App } from '../app/app.js';
import { areaText, counted, lengthText } from '../app/numbers.js';
import { bestLine, chosenCurve, currentResults, type State } from '../app/state.js';

function curveNews(state: State): string | undefined {
  const curve = chosenCurve(state);
  if (!curve) return 'No curves.';
  const [method, line] = bestLine(curve) ?? [];
  const isExact = method === 'exact';
  // The exact length is on its way.
  if (line && curve.kind === 'plain' && !isExact && !state.paused) return undefined;
  const stage = curve.id === state.work.active ? 'being drawn' : curve.closed ? 'closed' : 'finished';
  const quality = curve.kind === 'plain' ? (isExact ? ', exact' : ', not exact') : '';
  const length = line && curve.anchors.length !== 1 ? `: ${lengthText(line.total, state)}${quality}` : '';
  const anchors = curve.anchors.length > 0 ? `, ${counted(curve.anchors.length, 'anchor')}` : '';
  return `${curve.name}${anchors}, ${stage}${length}.`;
}

function regionNews(state: State): string | undefined {
  const region = state.work.regions.find(({ id }) => id === state.chosenRegion);
  const area = region && currentResults(state)?.rows.find(({ id }) => id === region.id)?.value;
  return area === undefined ? undefined : `${region?.name}: ${areaText(area, state)}.`;
}

/** Each gives a sentence, or nothing while it is not known. One is spoken when it changes. */
const TOPICS: ((state: State) => string | undefined)[] = [
  ({ mesh }) => (mesh ? `${mesh.name} is open.` : ''),
  ({ mode, placing }) => (placing ? 'Placing landmarks.' : `The ${mode} mode.`),
  ({ work }) => `${counted(work.landmarks.length, 'landmark')}.`,
  ({ sources }) => `${counted(sources.length, 'source')}.`,
  ({ work }) => (work.pieces.length > 0 ? `Cut: ${counted(work.pieces.length, 'piece')}.` : 'No cuts.'),
  ({ field }) => (field?.exact ? 'The distance map is exact.' : ''),
  ({ chosenAnchor }) => (chosenAnchor === undefined ? '' : `Anchor ${chosenAnchor + 1} is chosen.`),
  curveNews,
  regionNews,
];

const KEYS = [
  'mesh',
  'mode',
  'placing',
  'work',
  'sources',
  'field',
  'results',
  'chosenCurve',
  'chosenAnchor',
  'paused',
] as const;

export function tellNews({ store, messages }: App): void {
  const told = TOPICS.map((topic) => topic(store.state));
  store.watch(KEYS, (state) => {
    if (state.dragging || state.holding) return;
    for (const [i, topic] of TOPICS.entries()) {
      const news = topic(state) ?? told[i];
      if (news && news !== told[i]) messages.say(news);
      told[i] = news;
    }
  });
}
