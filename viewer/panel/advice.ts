/** The library's messages name flags of the command line. Here each becomes a control, and a button that leads to it. */

export interface Advice {
  text: string;
  /** The button sets the control to `value`, or presses it, or else only shows it. */
  action?: { label: string; control: string; value?: string; press?: boolean };
}

/** Each flag's control, by its label and its selector. */
const CONTROLS: Record<string, [label: string, control: string]> = {
  weld: ['Weld', '#weld'],
  mask: ['Colour by', '#values'],
  fill: ['Unreached as', '#fill'],
  specimen: ['Specimen', '#points-specimen'],
  space: ['Space', '#points-space'],
  'mesh-space': ['Mesh axes', '#mesh-space'],
  frame: ['Frame', '#points-frame'],
  'points-unit': ['Points in', '#points-pointsUnit'],
  'mesh-unit': ['Mesh in', '#points-meshUnit'],
  keep: ['Snap to', '#points-keep'],
  spacing: ['Read again', '#read-again'],
};

const FLAG = new RegExp(`(?<= )--(${Object.keys(CONTROLS).join('|')})(?![\\w.-])`, 'g');

function leadingTo(flag: string): Advice['action'] {
  const [label, control] = CONTROLS[flag];
  return { label: `${label}…`, control };
}

function setting(flag: string, label: string, value: string): Advice['action'] {
  return { label, control: CONTROLS[flag][1], value };
}

/** Endings that read better in other words, or that one click can act on. */
const ENDINGS: [ending: RegExp, reword: (found: string) => Advice][] = [
  [
    /use --weld (\S+)$/,
    (value) => ({ text: 'weld them', action: { label: `Weld at ${value}`, control: '#weld-distance', value } }),
  ],
  [/use a --weld (smaller than \S+)$/, (bound) => ({ text: `set Weld ${bound}`, action: leadingTo('weld') })],
  [
    /; to keep to that piece, add --keep largest$/,
    () => ({ text: '', action: setting('keep', 'Keep to it', 'largest') }),
  ],
  [
    /; --frame mesh takes them as they are$/,
    () => ({ text: '', action: setting('frame', 'Take as they are', 'mesh') }),
  ],
  [/choose with --frame mesh or --frame scanner$/, () => ({ text: 'choose their Frame', action: leadingTo('frame') })],
  [
    /set their space to (LPS|RAS)$/,
    (space) => ({ text: 'say so', action: setting('space', `Take as ${space}`, space) }),
  ],
  [/(give both in the same units)$/, (text) => ({ text, action: leadingTo('points-unit') })],
  [/(check their space \(LPS or RAS\).*)$/, (text) => ({ text, action: leadingTo('space') })],
];

export function adviceIn(message: string): Advice {
  for (const [ending, reword] of ENDINGS) {
    const match = ending.exec(message);
    if (!match) continue;
    const { text, action } = reword(match[1]);
    return { text: message.slice(0, match.index) + text, action };
  }
  const [first] = message.matchAll(FLAG);
  return { text: message.replace(FLAG, (_, flag) => `“${CONTROLS[flag][0]}”`), action: first && leadingTo(first[1]) };
}
