import type { Fields } from '@emojilog/log/internal';
import { type Item, type LineReader, textOf, wrappedIn } from '@emojilog/reader';
import type { Consumer } from './consumer.js';
import { Executor } from './executor.js';
import {
  MOST_SHAPES,
  MOST_SPEAKERS,
  SKIP_ALWAYS,
  SKIP_NEVER,
  SKIP_WITHOUT_LITERAL,
} from './layout.js';
import { LiteralSearch, literalsOf } from './literals.js';
import { type Plan, type Planning, planOf, textPlanOf } from './plan.js';
import { mayRepeat, shapeOf } from './shape.js';
import { textShapeOf } from './text-shape.js';
import { addShape, type Pattern } from './tree.js';
import type { Wasm } from './wasm.js';

/** Learning a shape costs about as much as ten plain lines, and may fail; so one in this many may try. */
const LINES_A_TRY = 100;
const FIRST_TRIES = 300;

/** The shapes that one module has learnt, with their plans. */
export class Plans {
  executor!: Executor;
  search: LiteralSearch | undefined;
  /** By the numbers of their shapes, which start at 1. */
  byShape: (Plan | undefined)[] = [];
  readonly speakers = new Map<string | undefined, number>();
  readonly #wasm: Wasm;
  readonly #consumer: Consumer;
  readonly #lines: LineReader;
  readonly #literals: string[] | undefined;
  readonly #readsText: boolean;
  #linesSpent = -FIRST_TRIES * LINES_A_TRY;

  /** With `--extract`, a text line's level and time may stand anywhere, so it gets no shape. */
  constructor(wasm: Wasm, consumer: Consumer, lines: LineReader, hasExtracts: boolean) {
    const { grep } = consumer.selection;
    this.#wasm = wasm;
    this.#consumer = consumer;
    this.#lines = lines;
    this.#literals = grep && literalsOf(grep.patterns);
    this.#readsText = !hasExtracts;
    this.#forget();
  }

  #forget(): void {
    const wasm = this.#wasm;
    wasm.forgetShapes();
    this.byShape = [undefined];
    this.executor = new Executor(wasm, this.#consumer);
    this.search =
      this.#literals &&
      new LiteralSearch(wasm, this.#literals, this.#consumer.selection.grep?.ignoresCase === true);
  }

  #ofText(
    line: string,
    item: Item,
    isPeeled: boolean,
    planning: Planning,
  ): [Pattern, Plan] | undefined {
    const shape =
      this.#readsText && textShapeOf(line, item, isPeeled, this.#consumer.selection.readsSeverity);
    return shape ? [shape, textPlanOf(shape, item, planning)] : undefined;
  }

  #ofRecord(
    line: string,
    item: Item,
    isPeeled: boolean,
    planning: Planning,
  ): [Pattern, Plan] | undefined {
    const { shortcut } = this.#consumer;
    const { wrapped } = item;
    const own = `${textOf(item.raw)}\n`;
    if (isPeeled ? wrapped?.wrapper.syntax !== 'json' : !line.endsWith(own)) return undefined;
    const from = isPeeled ? line.indexOf('\n') + 1 : line.length - own.length + item.text.length;
    const shape = shapeOf(line, from, item, shortcut?.kind === 'print' && shortcut.breaksLines);
    if (!shape) return undefined;
    const read = (record: Fields): Item => {
      const inner = this.#lines.ofRecord(record, wrapped?.syntax ?? item.syntax)[0] as Item;
      const { entry, reading, writtenTime } = wrapped ? wrappedIn(wrapped.wrapper, inner) : inner;
      return { ...item, entry, reading, writtenTime, text: shape.prefix, raw: '' };
    };
    return [shape, planOf(shape, read, planning)];
  }

  /** Tries to make a shape of the line in hand, which the plain reader has read as this item. */
  learn(block: Buffer, start: number, end: number, item: Item, linesRead: number): void {
    const wasm = this.#wasm;
    if (linesRead - this.#linesSpent < LINES_A_TRY) return;
    const { peeled } = wasm;
    const isPeeled = peeled !== undefined;
    const isText = item.words !== undefined;
    if (isText ? !item.header?.time : !mayRepeat(item, isPeeled)) return;
    this.#linesSpent += LINES_A_TRY;
    if (!wasm.hasRoom || this.byShape.length > MOST_SHAPES) {
      this.#forget();
      this.search?.beginBlock(block);
    }
    const speaker = this.speakers.get(item.speaker) ?? this.speakers.size;
    if (speaker >= MOST_SPEAKERS) return;
    const planning = {
      consumer: this.#consumer,
      templates: this.executor.templates,
      literals: this.#literals,
      speaker,
    };
    const line = peeled ?? block.toString('utf8', start, end);
    const [pattern, plan] =
      (isText
        ? this.#ofText(line, item, isPeeled, planning)
        : this.#ofRecord(line, item, isPeeled, planning)) ?? [];
    if (!pattern || !plan) return;
    this.speakers.set(item.speaker, speaker);
    const { grep, invert } = this.#consumer.selection;
    const needsLiteral = grep && !invert && !plan.addsLiteral;
    addShape(wasm, pattern, this.byShape.length);
    wasm.setRule(
      this.byShape.length,
      plan.isExcluded ? SKIP_ALWAYS : needsLiteral ? SKIP_WITHOUT_LITERAL : SKIP_NEVER,
      speaker,
    );
    this.executor.offerAll(plan);
    this.byShape.push(plan);
  }
}
