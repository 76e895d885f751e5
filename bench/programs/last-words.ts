// node last-words.js <hang | abort> <count>: logs so many entries in one go, and never gets further.
import fs from 'node:fs';
import logger from 'emojilog';
import { setup } from 'emojilog/sink';

const [end, count] = process.argv.slice(2);
setup();
const log = logger('soak');
for (let i = 0; i < Number(count); i++) log.ok('entry', { i });
fs.writeSync(2, 'logged\n');
if (end === 'abort') process.abort();
for (;;);
