import type { LineBuffer } from '@emojilog/delivery';
import type { MaskedBatch } from '@emojilog/query';
import { belowMs, type MaskedRecord } from '@emojilog/reader';
import { ScannedBatch } from '../batch/scanned-batch.js';
import type { View } from '../batch/view.js';
import type { Wasm } from '../wasm.js';
import { type Printing, type Template, Templates } from './template.js';

/** Prints rows by the templates of their shapes, without a record for each. */
export class TemplatePrinter {
  readonly #printing: Printing;
  readonly #out: LineBuffer;
  /** By the list of shapes, which is replaced when a module forgets them. */
  readonly #templates = new WeakMap<object, Templates>();
  readonly #byView = new WeakMap<View<MaskedRecord>, (Template | null)[]>();
  /** The module that has output which is not in `#out` yet. */
  #pending: Wasm | undefined;

  constructor(printing: Printing, out: LineBuffer) {
    this.#printing = printing;
    this.#out = out;
  }

  /** In JSON, a time with digits below the millisecond is also in the data, so such lines have a template of their own. */
  #templateOf(
    batch: ScannedBatch<MaskedRecord>,
    row: number,
    view: View<MaskedRecord>,
    wasm: Wasm,
  ): Template | null {
    const printing = this.#printing;
    const isFine =
      printing.kind === 'render' && printing.isJson && belowMs(batch.writtenTime(row)) > 0;
    const known = this.#byView.get(view) ?? [];
    if (known[Number(isFine === true)] === undefined) {
      const { shapes } = batch.block;
      const templates = this.#templates.get(shapes) ?? new Templates(wasm, printing);
      this.#templates.set(shapes, templates);
      known[Number(isFine === true)] =
        (wasm.hasRoom && templates.of(view, isFine === true)) || null;
      this.#byView.set(view, known);
    }
    return known[Number(isFine === true)] as Template | null;
  }

  /** False, with nothing printed, if the row has to be printed from its record. */
  print(batch: MaskedBatch, row: number): boolean {
    if (!(batch instanceof ScannedBatch)) return false;
    const { block } = batch;
    const { wasm } = block;
    const view = batch.viewAt(row);
    const template = wasm && view && this.#templateOf(batch, row, view, wasm);
    if (!wasm || !template) return false;
    if (template.plainSpans.some((span) => !block.isPlain(block.spanAt(row, span)))) return false;
    if (this.#pending !== wasm || wasm.isFull) this.flush();
    this.#pending = wasm;
    for (const { address, text, latest } of template.computed) {
      const value = text(batch, row);
      if (value !== latest.text && !Templates.set(wasm, address, value)) return false;
      latest.text = value;
    }
    return wasm.print(template.address, block.spanAt(row));
  }

  /** To be called before anything else is added to the output, and before that is taken. */
  flush(): void {
    this.#pending?.moveOutputTo(this.#out);
    this.#pending = undefined;
  }
}
