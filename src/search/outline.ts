export type Vec2 = [number, number];

/** A node of a graph, which leads to the keys of its `steps`. */
interface Linked<Self> {
  readonly steps: ReadonlyMap<Self, unknown>;
}

function partFrom<Stop extends Linked<Stop>>(start: Stop): Set<Stop> {
  const part = new Set([start]);
  for (const stop of part) for (const other of stop.steps.keys()) part.add(other);
  return part;
}

/** The steps of a walk round the outside of a connected graph, which always takes the rightmost way on. */
function walkRound<Stop extends Linked<Stop>>(part: Set<Stop>, place: (stop: Stop) => Vec2): Map<Stop, Set<Stop>> {
  const anticlockwise = (stop: Stop): Stop[] => {
    const [x, y] = place(stop);
    const bearing = (other: Stop): number => Math.atan2(place(other)[1] - y, place(other)[0] - x);
    return [...stop.steps.keys()].sort((a, b) => bearing(a) - bearing(b));
  };
  const walked = new Map([...part].map((stop) => [stop, new Set<Stop>()]));
  let from = [...part].reduce((leftmost, stop) => (place(stop)[0] < place(leftmost)[0] ? stop : leftmost));
  for (let [to] = anticlockwise(from); !walked.get(from)?.has(to); ) {
    walked.get(from)?.add(to);
    const ways = anticlockwise(to);
    [from, to] = [to, ways[(ways.indexOf(from) + 1) % ways.length]];
  }
  return walked;
}

/** The steps of a plane graph that are not on its outline, where lines meet: those within it, and those it has on both sides. */
export function innerSteps<Stop extends Linked<Stop>>(
  stops: Iterable<Stop>,
  place: (stop: Stop) => Vec2,
): [Stop, Stop][] {
  const inner: [Stop, Stop][] = [];
  const done = new Set<Stop>();
  for (const junction of stops) {
    if (junction.steps.size < 3 || done.has(junction)) continue;
    const part = partFrom(junction);
    const walked = walkRound(part, place);
    for (const from of part) {
      done.add(from);
      for (const to of from.steps.keys())
        if (!done.has(to) && walked.get(from)?.has(to) === walked.get(to)?.has(from)) inner.push([from, to]);
    }
  }
  return inner;
}
