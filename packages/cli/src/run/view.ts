import { painter } from '@emojilog/format/text/color';
import type { Options } from '../arguments/options.js';
import type { Item } from '../read/item.js';
import { withContext } from '../select/context.js';
import { createSelection } from '../select/selection.js';
import { createEdit } from '../show/edits.js';
import { createRender } from '../show/render.js';
import { Stats } from '../stats/collect.js';
import { showStats } from '../stats/report.js';

/** The stages after reading: select, edit, then render or count. */
export interface View {
  /** The text that an item adds to the output, if any. */
  show(item: Item): string;
  /** The text that ends the output. */
  end(): string;
}

export async function createView(options: Options): Promise<View> {
  const selected = createSelection(options);
  const edit = await createEdit(options);
  if (options.stats) {
    const stats = new Stats();
    return {
      show(item) {
        if (!selected(item)) return '';
        edit(item);
        stats.add(item);
        return '';
      },
      end: () => showStats(stats.summary(), options),
    };
  }
  const render = await createRender(options);
  const present = (item: Item): string => {
    edit(item);
    return render(item);
  };
  const gap = options.format === 'json' ? '' : `${painter('gray', options.color)('--')}\n`;
  return {
    show: options.context
      ? withContext(options.context, selected, present, gap)
      : (item) => (selected(item) ? present(item) : ''),
    end: () => '',
  };
}
