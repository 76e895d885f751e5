// Entries into a Postgres table. PGlite is Postgres in-process; node-postgres has the same `query`.
import { PGlite } from '@electric-sql/pglite';
import logger from 'emojilog';
import { batch } from 'emojilog/sink';

const db = new PGlite();
await db.exec('create table logs (id serial, at timestamptz, ns text, topic text, entry jsonb)');

// Postgres refuses a NUL or half a surrogate pair, and one such entry would hold up all after it.
const storable = (entries: unknown): string =>
  JSON.stringify(entries).replace(/\\(?:u0000|ud[89a-f]..|.)/g, (found) =>
    found.length > 2 ? '\ufffd' : found,
  );

// The whole batch is one parameter, so nothing that was logged is ever read as SQL.
const INSERT = `insert into logs (at, ns, topic, entry)
  select to_timestamp((e->>'ts')::numeric / 1000), e->>'ns', e->>'topic', e
  from jsonb_array_elements($1::text::jsonb) as e`;
logger.pipe(batch((entries) => db.query(INSERT, [storable(entries)]), { size: 100 }));

const log = logger('shop');
for (let id = 1; id <= 250; id++) log.money('order paid', { id });
log.input("'); drop table logs; --\0");
await logger.flush();

const { rows } = await db.query(
  "select topic, entry->>'msg' as msg, count(*)::int from logs group by 1, 2 order by min(id)",
);
console.log(JSON.stringify(rows));
await db.close();
