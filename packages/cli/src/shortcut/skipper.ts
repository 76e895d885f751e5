const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
/** Text without braces. One range is matched three times as fast as a negated class. */
const BETWEEN = String.raw`[ -z]*(?:[|~-\xff][ -z]*)*`;
/**
 * Following the strings in the data would take twice as long, so a brace counts only where no entry
 * could start and no string could hold it. A string's `}` leaves the line unbalanced; its `},{` is even.
 */
const OPEN = String.raw`\{(?<=\w":\[?\{|\},\{)`;
const NAME = String.raw`"[^"\\\n]*"`;
const DEEPEST = 8;
const MOST_NAMES = 100;
/** Text is made in pieces this long. V8 would ask the OS for fresh memory for each longer one. */
const WINDOW = 32 << 10;

function objectOf(depth: number): string {
  const inner = depth > 1 ? `(?:${objectOf(depth - 1)}${BETWEEN})*` : '';
  return String.raw`${OPEN}${BETWEEN}${inner}\}`;
}

const REST = String.raw`(?:,"msg":${STRING})?(?:,"data":${objectOf(DEEPEST)})?(?:,"stack":${STRING})?(?:,"cause":${STRING})?\}\r?\n`;

const literal = (name: string): string => `"${name.replace(/\W/g, '\\$&')}"`;
const anyOf = (patterns: Set<string>): string => `(?:${[...patterns].join('|') || '(?!)'})`;

/** Learns which of emojilog's own lines the filters leave out. Names must be plain ASCII. */
export class Skipper {
  readonly #namespaces = new Set<string>();
  readonly #kinds = new Set<string>();
  #isStale = false;
  #pattern: RegExp | undefined;
  /** The part of the current block between `#from` and `#to`, a byte a character. */
  #text = '';
  #from = 0;
  #to = 0;

  #learn(known: Set<string>, pattern: string): void {
    if (known.size >= MOST_NAMES || known.has(pattern)) return;
    known.add(pattern);
    this.#isStale = true;
  }

  /** No line of this namespace is shown. */
  learnNamespace(ns: string): void {
    this.#learn(this.#namespaces, literal(ns));
  }

  /** No line with this topic and level is shown. */
  learnKind(topic: string, level: string | undefined): void {
    const suffix = level === undefined ? '' : `,"level":${literal(level)}`;
    this.#learn(this.#kinds, literal(topic) + suffix);
  }

  #compile(): void {
    const byKind = `${NAME},"topic":${anyOf(this.#kinds)}`;
    const byNamespace = `${anyOf(this.#namespaces)},"topic":${NAME}(?:,"level":${NAME})?`;
    const head = String.raw`\{"ts":\d+,"ns":(?:${byKind}|${byNamespace})`;
    this.#pattern = new RegExp(`(?:${head}${REST})+`, 'y');
    this.#isStale = false;
  }

  /** To be called before each block. */
  begin(): void {
    this.#to = 0;
  }

  /** From the start of a line in the block to the start of the first one that may be shown. */
  skip(block: Buffer, start: number): number {
    if (start >= this.#to) {
      if (this.#isStale) this.#compile();
      this.#from = start;
      this.#to = start + WINDOW;
      if (this.#pattern) this.#text = block.toString('latin1', start, this.#to);
    }
    const pattern = this.#pattern;
    if (!pattern) return start;
    pattern.lastIndex = start - this.#from;
    return pattern.test(this.#text) ? this.#from + pattern.lastIndex : start;
  }
}
