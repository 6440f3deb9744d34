/** What the scan is, and what may make its lengths wrong. */
import { button, element } from '../panel/dom.js';
import { worded } from '../panel/messages.js';
import { showAttributes } from './attributes.js';
import { gridText, scanGroup } from './controls.js';
import type { Desk, OpenScan } from './desk.js';

export function scanPanel(desk: Desk, readAgain: (scan: OpenScan) => void): void {
  const facts = element('ul', { id: 'scan-facts', className: 'stack' });
  const again = button('Read again…', () => desk.state && readAgain(desk.state.scan));
  Object.assign(again, { id: 'read-again', title: 'Another series, spacing or crop' });
  const attributes = button('Attributes', () => desk.state && showAttributes(desk.state.scan));
  const buttons = element(
    'div',
    { className: 'row filled' },
    again,
    attributes,
    button('Close scan', () => desk.close()),
  );
  scanGroup(desk, 'Scan', true, facts, buttons);
  desk.watch(['made'], ({ scan: { info, summary, reading, warnings }, made }) => {
    attributes.hidden = info.format !== 'DICOM';
    const lines = [
      [info.format, info.description].filter(Boolean).join(', '),
      `${gridText(summary.size, summary.spacing)}${reading.shrink?.some((factor) => factor > 1) ? `, shrunk by ${reading.shrink.join(' × ')}` : ''}.`,
    ];
    facts.replaceChildren(
      ...lines.map((line) => element('li', { className: 'muted' }, line)),
      ...[...warnings, ...made.warnings].map((text) => element('li', { className: 'said warning' }, ...worded(text))),
    );
  });
  desk.onClose(() => facts.replaceChildren());
}
