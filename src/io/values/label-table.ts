import { quote } from '../core/refuse.js';
import { childrenNamed, type XmlElement, type XmlFile } from '../core/xml.js';
import type { Layer } from './layer.js';

const NO_REGION = /^(\?*|unknown|unlabell?ed|background|outside|none|0)$/i;

/** The table that GIfTI and CIFTI share. Key 0 is the background if it is named so, as by Workbench's `???`. */
export function readLabelTable(xml: XmlFile, owner: XmlElement): Pick<Layer, 'regions' | 'background'> {
  const entries = childrenNamed(childrenNamed(owner, 'LabelTable')[0], 'Label').map((label): [number, string] => {
    // Early GIfTI says Index.
    const key = (label.attributes.get('Key') ?? label.attributes.get('Index') ?? '').trim();
    if (!/^-?\d+$/.test(key)) xml.refuse(label, `a label's key must be a whole number, not ${quote(key)}`);
    return [Number(key), xml.text(label) || key];
  });
  const regions = new Map(entries);
  return { regions, background: NO_REGION.test(regions.get(0) ?? '') ? 0 : undefined };
}
