import type { ColorMapName } from '../../src/io/fields/color-maps.js';
import { COLOR_MAP_OPTIONS } from '../panel/colouring.js';
import { element, field, fillOptions } from '../panel/dom.js';
import { scanGroup, slider } from './controls.js';
import type { Desk } from './desk.js';
import { firstTransfer, VOLUME_MODES, type VolumeMode } from './transfer.js';
import { transferEditor } from './transfer-editor.js';

/** The surface fades to this when a volume is turned on, since it would hide most of it. */
const FIRST_OPACITY = 0.15;

export function volumePanel(desk: Desk): void {
  const modes = element('select');
  fillOptions(modes, [['', 'nothing'], ...Object.entries(VOLUME_MODES)]);
  modes.onchange = () => {
    if (!desk.state) return;
    const mode = (modes.value || undefined) as VolumeMode | undefined;
    const surfaceOpacity = desk.state.mode ? desk.state.surfaceOpacity : FIRST_OPACITY;
    desk.set({ mode, surfaceOpacity, strength: 1, ...(mode && firstTransfer(mode, desk.state.scan.summary)) });
  };
  const maps = element('select', { onchange: () => desk.set({ colorMap: maps.value as ColorMapName }) });
  fillOptions(maps, COLOR_MAP_OPTIONS);
  const strength = slider(-3, 3, 0.1, (power) => desk.set({ strength: 2 ** power }));
  const opacity = slider(0, 1, 0.05, (surfaceOpacity) => desk.set({ surfaceOpacity }));
  const settings = element(
    'div',
    { className: 'stack' },
    transferEditor(desk),
    field('Colours', maps),
    field('Strength', strength),
    field('Surface', Object.assign(opacity, { ariaLabel: 'Surface opacity' })),
  );
  desk.watch(['mode', 'colorMap'], (state) => {
    modes.value = state.mode ?? '';
    maps.value = state.colorMap;
    strength.valueAsNumber = Math.log2(state.strength);
    opacity.valueAsNumber = state.surfaceOpacity;
    settings.hidden = !state.mode;
  });
  scanGroup(desk, 'Volume', true, field('Draw', modes), settings);
}
