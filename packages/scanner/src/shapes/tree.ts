// The tree of shapes in the module's memory, which `assembly/match.ts` follows.
import {
  EDGE_HOLE,
  EDGE_MASK,
  EDGE_NEXT,
  EDGE_OTHER,
  EDGE_SIZE,
  EDGE_TEXT,
  END,
  PEELED_TREE,
  TREE,
} from '../layout.js';
import type { Wasm } from '../wasm.js';

/** What the lines of a shape look like. */
export interface Pattern {
  /** What stands before, between and after the holes. */
  texts: string[];
  holes: number[];
  /** For each hole of a text line, its edge's mask. */
  masks?: string[];
  isPeeled: boolean;
}

/** Adds a shape to the tree, sharing the edges that are there. It has one text more than holes. */
export function addShape(
  wasm: Wasm,
  { texts, holes, masks = [], isPeeled }: Pattern,
  number: number,
): void {
  let link = isPeeled ? PEELED_TREE : TREE;
  for (const [i, text] of texts.entries()) {
    const hole = holes[i] ?? END;
    const mask = masks[i] ?? '';
    const fits = (edge: number): boolean =>
      wasm.word(edge + EDGE_HOLE) === hole &&
      wasm.textAt(wasm.word(edge + EDGE_TEXT)) === text &&
      wasm.textAt(wasm.word(edge + EDGE_MASK)) === mask;
    while (wasm.word(link) && !fits(wasm.word(link))) link = wasm.word(link) + EDGE_OTHER;
    if (!wasm.word(link)) {
      wasm.setWord(link, wasm.allocate(EDGE_SIZE));
      wasm.setWord(wasm.word(link) + EDGE_HOLE, hole);
      wasm.setWord(wasm.word(link) + EDGE_MASK, wasm.addText(mask));
      wasm.setWord(wasm.word(link) + EDGE_TEXT, wasm.addText(text));
    }
    link = wasm.word(link) + EDGE_NEXT;
  }
  wasm.setWord(link, number);
}
