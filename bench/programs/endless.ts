// node endless.js <file, or - for stdout>: logs numbered entries until it is killed.
import logger from 'emojilog';
import JsonFormat from 'emojilog/format/json';
import { file } from 'emojilog/sink';

const [target] = process.argv.slice(2);
logger
  .pipe(new JsonFormat())
  .pipe(target === '-' ? process.stdout : file(target, { maxSize: '2MB', compress: true }));
const log = logger('soak');
console.error('ready');
for (let i = 0; ; i++) {
  log[i % 997 ? 'ok' : 'warn']('x'.repeat(i % 200), { i });
  if (i % 300 === 0) await new Promise(setImmediate);
}
