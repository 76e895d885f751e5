import { ANY_DEPTH, parsePath, type Segment } from '@emojilog/log/internal';
import { MASK } from '@emojilog/secrets';
import type { Guide } from '../rewrite.js';

/** A place in one path: what is still to be matched. */
interface Place {
  id: number;
  segment: Segment;
  next: Place | undefined;
  mask: string;
}

/** A set of places. Steps are remembered by the paths' own keys, so data cannot grow this. */
class PathGuide implements Guide {
  readonly text = undefined;
  readonly swap = undefined;
  readonly #places: Place[];
  readonly #known: Map<string, PathGuide>;
  readonly #steps = new Map<string, Guide | string | null | false>();
  #otherStep: Guide | string | null | false = false;

  constructor(places: Place[], known: Map<string, PathGuide>) {
    this.#places = places;
    this.#known = known;
    for (const { segment } of places)
      if (typeof segment === 'string') this.#steps.set(segment, false);
  }

  static of(places: Place[], known: Map<string, PathGuide>): PathGuide {
    const all = new Set(places);
    // `**` may also stand for no key at all.
    for (const { segment, next } of all) if (segment === ANY_DEPTH && next) all.add(next);
    const name = [...all]
      .map(({ id }) => id)
      .sort()
      .join();
    const guide = known.get(name) ?? new PathGuide([...all], known);
    known.set(name, guide);
    return guide;
  }

  #follow(key: string | undefined): Guide | string | null {
    const reached: Place[] = [];
    for (const place of this.#places) {
      if (typeof place.segment === 'string' && place.segment !== key) continue;
      if (!place.next) return place.mask;
      reached.push(place.segment === ANY_DEPTH ? place : place.next);
    }
    return reached.length ? PathGuide.of(reached, this.#known) : null;
  }

  step(given: string | number): Guide | string | null {
    const key = String(given);
    let step = this.#steps.get(key);
    if (step === undefined) {
      if (this.#otherStep === false) this.#otherStep = this.#follow(undefined);
      return this.#otherStep;
    }
    if (step === false) {
      step = this.#follow(key);
      this.#steps.set(key, step);
    }
    return step;
  }
}

/** The guide that masks all of these paths in one walk. */
export function pathGuide(paths: readonly string[], mask = MASK): Guide {
  let id = 0;
  const starts = paths.map(
    (path) =>
      parsePath(path).reduceRight<Place | undefined>(
        (next, segment) => ({ id: id++, segment, next, mask }),
        undefined,
      ) as Place,
  );
  return PathGuide.of(starts, new Map());
}
