import { counted } from '../fold/fold.js';
import type { Selection } from './selection.js';

/** What a person must know before taking the output for the whole answer; `undefined` if nothing. */
export function caveatsOf({ unjudged, hasKeptAny, wheres }: Selection): string | undefined {
  const said = (['level', 'time'] as const)
    .filter((part) => unjudged[part])
    .map(
      (part) =>
        `left out ${counted(unjudged[part], 'line')} with no ${part} that could be read: --field ${part}=NAME says where it is, and --grep searches any text`,
    );
  if (!hasKeptAny) {
    if (unjudged.fields)
      said.push(
        `left out ${counted(unjudged.fields, 'line')} of plain text, which has no fields: --grep searches any text`,
      );
    for (const { fields, comparisons } of wheres) {
      said.push(...fields.flatMap((field) => field.caveat() ?? []));
      const whole = comparisons.length === 1 && comparisons[0]?.operand;
      if (whole && !whole.quoted && /\s(and|or)\s/i.test(whole.text))
        said.push(
          `"${whole.text}" was read as one value: put the first part in quotes to make it two tests`,
        );
    }
  }
  return said.length ? said.join('; ') : undefined;
}
