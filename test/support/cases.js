// Reads the files in test/cases/. Their README gives the notation.
import fs from 'node:fs';
import { splitArguments } from '../../packages/cli/src/arguments/spelling.js';
import { ROOT } from './process.js';

const FOLDER = `${ROOT}test/cases`;

function casesIn(file) {
  const sections = fs.readFileSync(`${FOLDER}/${file}`, 'utf8').split(/^# /m).slice(1);
  return sections.flatMap((section) => {
    const [head, ...questions] = section.replace(/\n+$/, '\n').split(/^\$ emojilog ?/m);
    const [, title, log] = /^(.*)\n([\s\S]*)$/.exec(head);
    return questions.map((question) => {
      const [command, ...lines] = question.split('\n').slice(0, -1);
      const isNotice = (line) => line.startsWith('! ');
      return {
        name: `${file}: ${title}: ${command}`,
        log,
        args: splitArguments(command),
        out: lines.flatMap((line) => (isNotice(line) ? [] : `${line}\n`)).join(''),
        notices: lines.filter(isNotice).map((line) => line.slice(2)),
      };
    });
  });
}

export const CASES = fs
  .readdirSync(FOLDER)
  .filter((file) => file.endsWith('.txt'))
  .flatMap(casesIn);
