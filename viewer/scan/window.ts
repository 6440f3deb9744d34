/** The span of values that the slices draw from black to white. */
import { element, field, fillOptions } from '../panel/dom.js';
import { numberBox, rounded, scanGroup } from './controls.js';
import type { Desk, ScanState } from './desk.js';
import type { Span } from './protocol.js';

/** The usual windows for CT: their centres and widths in Hounsfield units. */
const CT_WINDOWS: Record<string, [centre: number, width: number]> = {
  bone: [400, 1800],
  'soft tissue': [50, 400],
  brain: [40, 80],
  lung: [-600, 1500],
};

export function greysOf(centre: number, width: number): Span {
  return [centre - width / 2, centre + width / 2];
}

export function windowControls(desk: Desk): void {
  const presets = element('select');
  const centre = numberBox({ required: true });
  const width = numberBox({ required: true, min: '1e-30' });
  const greysNamed = (name: string, { scan }: ScanState): Span =>
    name in CT_WINDOWS ? greysOf(...CT_WINDOWS[name]) : scan.summary.span;
  presets.onchange = () => desk.state && desk.set({ greys: greysNamed(presets.value, desk.state) });
  for (const box of [centre, width]) {
    box.onchange = () => {
      if (centre.reportValidity() && width.reportValidity())
        desk.set({ greys: greysOf(centre.valueAsNumber, width.valueAsNumber) });
    };
  }
  desk.watch(['greys'], (state) => {
    const [black, white] = state.greys;
    const names = ['all values', ...('bone' in state.scan.summary.presets ? Object.keys(CT_WINDOWS) : [])];
    const name = names.find((each) => `${greysNamed(each, state)}` === `${state.greys}`);
    fillOptions(
      presets,
      (name ? names : [...names, 'your own']).map((each) => [each, each]),
    );
    presets.value = name ?? 'your own';
    centre.valueAsNumber = rounded((black + white) / 2, white - black);
    width.valueAsNumber = rounded(white - black, white - black);
  });
  const tip = element('p', { className: 'muted' }, 'Or right-drag on a slice.');
  scanGroup(desk, 'Slices', false, field('Window', presets), field('Centre', centre), field('Width', width), tip);
}
