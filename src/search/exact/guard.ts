/**
 * Where several faces meet on an edge, or a face has no area, rays can fan out or circle without end.
 * A guarded side remembers the windows that it let in, and lets in only what they do not already beat or repeat.
 */

/** A window's rays, as in `Windows`. */
export interface Wedge {
  from: number;
  to: number;
  x: number;
  depth: number;
  offset: number;
}

/** A ray is beaten only by this factor, so that rounding never lets two equal ways rule each other out. */
export const SLACK = 1 + 1e-11;

function distanceAt({ x, depth, offset }: Wedge, along: number): number {
  return offset + Math.sqrt((along - x) ** 2 + depth ** 2);
}

function repeats(old: Wedge, fresh: Wedge): boolean {
  const gap = Math.abs(old.x - fresh.x) + Math.abs(old.depth - fresh.depth) + Math.max(0, old.offset - fresh.offset);
  return gap <= (SLACK - 1) * distanceAt(fresh, fresh.from);
}

/** Where between `from` and `to` the gap between two windows' distances can turn: it has at most one such place. */
function turningPoint(a: Wedge, b: Wedge, from: number, to: number): number {
  const at = (a.x * b.depth - b.x * a.depth) / (b.depth - a.depth);
  return at > from && at < to ? at : to;
}

/** The part of a stretch where `old` beats `fresh`, given that the gap between them only grows or only shrinks. */
function beatenPart(old: Wedge, fresh: Wedge, from: number, to: number): [number, number] {
  const beats = (along: number): boolean => distanceAt(old, along) * SLACK < distanceAt(fresh, along);
  const atFrom = beats(from);
  if (atFrom === beats(to)) return [from, atFrom ? to : from];
  let [inside, outside] = atFrom ? [from, to] : [to, from];
  for (let halvings = 0; halvings < 12; halvings++) {
    const middle = (inside + outside) / 2;
    if (beats(middle)) inside = middle;
    else outside = middle;
  }
  return atFrom ? [from, inside] : [inside, to];
}

function without(wedges: Wedge[], from: number, to: number): Wedge[] {
  if (!(from < to)) return wedges;
  return wedges.flatMap((wedge) => {
    if (to <= wedge.from || from >= wedge.to) return [wedge];
    return [
      { ...wedge, to: from },
      { ...wedge, from: to },
    ].filter((part) => part.from < part.to);
  });
}

export class Guard {
  private readonly admitted = new Map<number, Wedge[]>();

  clear(): void {
    this.admitted.clear();
  }

  /** The parts of a window that may enter by a side. */
  admit(side: number, fresh: Wedge): Wedge[] {
    const earlier = this.admitted.get(side) ?? [];
    let parts = [fresh];
    for (const old of earlier) {
      const from = Math.max(old.from, fresh.from);
      const to = Math.min(old.to, fresh.to);
      if (from >= to) continue;
      if (repeats(old, fresh)) {
        parts = without(parts, from, to);
      } else {
        const turn = turningPoint(old, fresh, from, to);
        parts = without(without(parts, ...beatenPart(old, fresh, from, turn)), ...beatenPart(old, fresh, turn, to));
      }
      if (parts.length === 0) return parts;
    }
    earlier.push(...parts);
    this.admitted.set(side, earlier);
    return parts;
  }
}
