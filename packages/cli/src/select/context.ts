import type { Item } from '../read/item.js';
import { Recent } from './recent.js';

/** `-C`: the text for each item in turn, with the lines around a match and a gap between groups. */
export function withContext(
  lines: number,
  selected: (item: Item) => boolean,
  render: (item: Item) => string,
  gap: string,
): (item: Item) => string {
  const before = new Recent<Item>(lines);
  let after = 0;
  let started = false;
  return (item) => {
    if (selected(item)) {
      const lead = started && before.lost ? gap : '';
      started = true;
      after = lines;
      return lead + [...before.take(), item].map(render).join('');
    }
    if (after-- > 0) return render(item);
    before.add(item);
    return '';
  };
}
