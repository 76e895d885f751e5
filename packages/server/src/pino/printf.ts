import { isObject } from '@emojilog/log/internal';

type Stringify = (value: unknown) => string | undefined;

/** What stands for a placeholder; `undefined` if that stays as it is. */
function filled(letter: string, value: unknown, stringify: Stringify): string | undefined {
  if (letter === 's') return String(value);
  if ('dfi'.includes(letter)) {
    if (value === undefined || value === null) return undefined;
    return String(letter === 'i' ? Math.floor(Number(value)) : Number(value));
  }
  if (!'oOj'.includes(letter) || value === undefined) return undefined;
  if (typeof value === 'string') return `'${value}'`;
  return typeof value === 'function' ? value.name || '<anonymous>' : String(stringify(value));
}

/** pino's printf. Unlike the console's, it drops spare values, and any unknown placeholder uses one up. */
export function printf(format: unknown, values: unknown[], stringify: Stringify): unknown {
  if (!values.length) return format;
  if (isObject(format))
    return [format, ...values.slice(1), undefined].map((value) => stringify(value)).join(' ');
  if (typeof format !== 'string') return format;
  let next = 0;
  return format.replace(/%(.)/gs, (placeholder, letter) => {
    if (letter === '%') return '%';
    return (
      (next < values.length ? filled(letter, values[next++], stringify) : undefined) ?? placeholder
    );
  });
}
