import { inTurns, run, type Section } from './measure.ts';

export async function matching(): Promise<Section> {
  const section: Section = {};
  for (const count of [1, 3, 10, 30, 1000]) {
    section[count] = await inTurns(['includesLoop', 'alternation', 'automaton'], async (name) => ({
      ns: (await run(`node dist/match.js ${name} ${count}`)).ns,
    }));
  }
  return section;
}
