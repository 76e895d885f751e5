import { report } from '@emojilog/log/internal';

export type Labels = Record<string, string | number | boolean>;

/** One value of a metric. */
export interface Reading {
  name: string;
  type: 'counter' | 'gauge';
  help: string;
  labels: Record<string, string>;
  value: number;
}

export interface Point {
  labels: Record<string, string>;
  value: number;
  /** Has had no value since it was made or last written. */
  fresh: boolean;
}

const OVERFLOW = { overflow: 'true' };

/** The values of one metric, one for each set of labels, up to a cap. */
export class Series {
  readonly name: string;
  readonly type: Reading['type'];
  readonly help: string;
  readonly points = new Map<string, Point>();
  readonly #most: number;

  constructor(name: string, type: Reading['type'], help: string | undefined, most: number) {
    if (!/^[a-z_]\w*$/i.test(name))
      throw new TypeError(`Bad metric name "${name}": use letters, digits and _`);
    this.name = name;
    this.type = type;
    this.help = help || name.replaceAll('_', ' ');
    this.#most = most;
  }

  /** Past the cap, all new sets of labels share one point, so that totals stay right. */
  at(given: Labels = {}): Point {
    // To Prometheus, an empty label is the same as none.
    const pairs = Object.keys(given)
      .sort()
      .map((label) => [label, String(given[label] ?? '')] as const)
      .filter(([, text]) => text);
    const key = JSON.stringify(pairs);
    const known = this.points.get(key);
    if (known) return known;
    for (const [label] of pairs) {
      if (!/^(?!__|value$)[a-z_]\w*$/i.test(label))
        throw new TypeError(
          `Bad label "${label}" on ${this.name}: use letters, digits and _, and not "value"`,
        );
    }
    if (this.points.size >= this.#most && given !== OVERFLOW) {
      if (this.points.size === this.#most)
        report(
          `${this.name} has over ${this.#most} sets of labels; further ones count as overflow="true"`,
        );
      return this.at(OVERFLOW);
    }
    const point = { labels: Object.fromEntries(pairs), value: 0, fresh: true };
    this.points.set(key, point);
    return point;
  }

  read(): Reading[] {
    const { name, type, help } = this;
    return [...this.points.values()].map(({ labels, value }) => ({
      name,
      type,
      help,
      labels: { ...labels },
      value,
    }));
  }
}
