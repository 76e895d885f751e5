import { textOrJson } from '@emojilog/reader';
import { type Lookup, type MaskedBatch, NO_RANK, type Rows } from '../batch/batch.js';
import { messageIn } from '../field/dimension.js';
import { infoOf } from '../field/field.js';
import type { Fold } from '../fold/fold.js';
import {
  type Groups,
  groupFor,
  keepInBounds,
  keyOf,
  mergeGroups,
  newGroups,
} from '../fold/groups.js';
import { maskValues } from '../pattern/mask.js';

const MOST_MESSAGES = 50_000;

export interface Masked {
  masked: string;
  example: string;
  /** Its highest level, and how many entries came before its first. */
  rank: number;
  first: number;
  count: number;
}

export interface MessageCounts {
  total: number;
  groups: Groups<Masked>;
}

/** An entry with only an error goes by the first line of that. */
const MESSAGE_OR_ERROR: Lookup = {
  roots: ['msg'],
  find: (record) => [
    { field: infoOf('msg'), value: messageIn(record) ?? record.entry.stack ?? '' },
  ],
};

/** Counts the messages of one log by their masked text. */
export class Messages implements Fold<MessageCounts, MessageCounts> {
  readonly fieldNames = ['msg'];

  empty(): MessageCounts {
    return { total: 0, groups: newGroups(MOST_MESSAGES) };
  }

  add(state: MessageCounts, batch: MaskedBatch, rows: Rows): void {
    const column = batch.column(MESSAGE_OR_ERROR, rows);
    const groupAt = column.derive((value) => {
      const masked = maskValues(textOrJson(value));
      return groupFor(state.groups, masked, () => ({
        masked,
        example: keyOf(textOrJson(value)),
        rank: NO_RANK,
        first: Infinity,
        count: 0,
      }));
    });
    const [cells, ranks] = [column.firstCells(rows.length), batch.ranks()];
    for (let i = 0; i < rows.length; i++) {
      const group = groupAt(cells[i] as number);
      group.count++;
      group.rank = Math.max(group.rank, ranks[rows[i] as number] as number);
      group.first = Math.min(group.first, state.total + i);
    }
    state.total += rows.length;
    keepInBounds(state.groups);
  }

  merge(earlier: MessageCounts, later: MessageCounts): MessageCounts {
    for (const group of later.groups.byKey.values()) group.first += earlier.total;
    earlier.total += later.total;
    mergeGroups(earlier.groups, later.groups, (one, other) => {
      one.rank = Math.max(one.rank, other.rank);
    });
    return earlier;
  }

  finish(state: MessageCounts): MessageCounts {
    return state;
  }
}
