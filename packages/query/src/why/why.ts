// `--why`: what sets the entries that pass a test apart from comparable others.

import { type Item, wordsOf } from '@emojilog/reader';
import type { Cell } from '../cell.js';
import { isDurationField, isDurationKey } from '../durations.js';
import type { Field } from '../field.js';
import { counted, type Fold, showCount } from '../fold/fold.js';
import { type Filters, Selection } from '../select/selection.js';
import { Where } from '../where/compile.js';
import { type Condition, type Rows, rowsWith } from './conditions.js';
import { Sample, type SampleColumn, type Side } from './sample.js';
import { bestExplanation, explanationOf, liftOf, sureConditions } from './search.js';

const MOST_CAUSES = 4;
const MOST_SIGNS = 3;
/** The share of the selected entries that a finding has to cover. */
const LEAST_SHARE = 0.04;
/** Even in a bad hour, most entries are routine. */
const LEAST_SHARE_OF_A_PERIOD = 0.005;
/** A later finding stands out in what the first has left. It is told only if its two shares differ in all entries too. */
const LEAST_LIFT_IN_ALL = 1.15;
/** Where nearly all entries with a value are selected, an outcome is the question in other words. */
const NEARLY_ALL = 0.9;
const OUTCOME =
  /^(level|topic|stack|cause|pattern\(msg\))$|\b(err|error|exception|status|code|bytes|ok|success|failed|aborted|outcome|result|slow)\b/;

export interface Finding {
  where: string;
  /** How many of the selected entries it covers, and how many there are; and the same for the rest. */
  matching: number;
  matching_total: number;
  rest: number;
  rest_total: number;
  /** It only restates the question. */
  same?: true;
  /** The counts are estimated from a sample. */
  approximate?: true;
}

export interface WhyAnswer {
  matching: number;
  rest: number;
  findings: Finding[];
  notices: string[];
}

const isOutcome = (name: string): boolean =>
  OUTCOME.test(name) || OUTCOME.test(wordsOf(name).join(' ')) || isDurationField(name);

/** A counter or an id that rises with the time says nothing that the time does not. */
function followsTime(
  column: SampleColumn,
  time: SampleColumn | undefined,
  rows: number[],
): boolean {
  if (!time || column === time || !column.numbers.length) return false;
  const step = Math.ceil(rows.length / 200);
  const points = rows
    .filter((row, i) => i % step === 0 && !Number.isNaN(column.numberAt(row)))
    .sort((a, b) => time.numberAt(a) - time.numberAt(b));
  const rises = points.filter(
    (row, i) => i > 0 && column.numberAt(row) > column.numberAt(points[i - 1] as number),
  ).length;
  return points.length > 20 && rises > points.length * 0.95;
}

/** A question, as a test that also tells whether an entry can be compared at all. */
class Contrast {
  readonly fields: Field[];
  readonly #selection: Selection;
  readonly #needed: Field[];

  constructor(filters: Filters) {
    this.#selection = new Selection(filters);
    const { wheres } = this.#selection;
    this.fields = wheres.flatMap(({ fields }) => fields);
    // An entry that lacks a field is comparable if the question is whether it has that.
    const compared = new Set(
      wheres
        .flatMap(({ comparisons }) => comparisons)
        .filter(({ operator }) => operator)
        .map(({ name }) => name),
    );
    this.#needed = this.fields.filter(({ name }) => compared.has(name) && name !== 'level');
  }

  cellsRead(item: Item): Cell[] {
    return this.#selection.cellsRead(item);
  }

  /** `undefined` for an entry that is on neither side. */
  isSelected(item: Item): boolean | undefined {
    if (item.continues) return undefined;
    if (this.#selection.grep) item.fillAll?.();
    const verdict = this.#selection.verdictOn(item);
    if (verdict === true) return true;
    return verdict === false &&
      (!this.#needed.length || this.#needed.some((field) => field.cells(item).length))
      ? false
      : undefined;
  }
}

export class Why implements Fold<WhyAnswer> {
  readonly contrast: Contrast;
  readonly #sample = new Sample();
  /** The names of the columns that the question is about. */
  readonly #asked: Set<string>;
  /** The search is costly, so its findings are kept until another entry comes. */
  #found: Finding[] | undefined;

  constructor(filters: Filters) {
    this.contrast = new Contrast(filters);
    this.#asked = new Set(
      this.contrast.fields.map(({ name }) =>
        name === 'msg' || name === 'text' ? 'pattern(msg)' : name.replace(/^data\./, ''),
      ),
    );
    if (filters.since !== undefined || filters.until !== undefined) this.#asked.add('ts');
    if (filters.grep) this.#asked.add('pattern(msg)');
  }

  cellsRead(item: Item): Cell[] {
    return this.contrast.cellsRead(item);
  }

  readsTime(): boolean {
    return true;
  }

  add(item: Item): void {
    const isSelected = this.contrast.isSelected(item);
    if (isSelected === undefined) return;
    this.#sample.add(item, isSelected);
    this.#found = undefined;
  }

  #finding(conditions: Condition[], all: Rows): Finding {
    const { selected, others } = this.#sample;
    const covered = rowsWith(all, conditions);
    const scaled = (count: number, { total, rows }: Side): number =>
      Math.round((count * total) / rows.length);
    const where = conditions.map((condition) => condition.where).join(' and ');
    const finding: Finding = {
      where,
      matching: scaled(covered.selected.length, selected),
      matching_total: selected.total,
      rest: scaled(covered.others.length, others),
      rest_total: others.total,
    };
    if (selected.total > selected.rows.length || others.total > others.rows.length)
      finding.approximate = true;
    return finding;
  }

  /**
   * The conditions on these columns that restate the question. For "errors at noon", the other errors
   * are among the rest. So only the outcome that is asked for counts here.
   */
  #signs(outcomes: SampleColumn[], all: Rows): { column: SampleColumn; finding: Finding }[] {
    const asked = [...this.#sample.columns.values()].filter(
      ({ name }) => this.#asked.has(name) && isOutcome(name),
    );
    const outcome = sureConditions(asked, all);
    return sureConditions(outcomes, all).flatMap((condition) => {
      const finding = this.#finding([condition], all);
      const { matching, rest } = finding;
      const alike = outcome.length ? this.#finding([condition, ...outcome], all).rest : 0;
      const restates = matching + alike >= (matching + rest) * NEARLY_ALL;
      return restates ? { column: condition.column, finding } : [];
    });
  }

  /** After each, what it leaves unexplained is searched for another. */
  #causes(columns: SampleColumn[], all: Rows, leastShare: number): Finding[] {
    const findings: Finding[] = [];
    for (let rows = all; findings.length < MOST_CAUSES; ) {
      const found = bestExplanation(columns, rows, Math.max(3, all.selected.length * leastShare));
      if (!found || liftOf(explanationOf(found.conditions, all), all) < LEAST_LIFT_IN_ALL) break;
      findings.push(this.#finding(found.conditions, all));
      const isLeft = (row: number): boolean => !found.conditions.every(({ holds }) => holds(row));
      rows = { selected: rows.selected.filter(isLeft), others: rows.others.filter(isLeft) };
    }
    return findings;
  }

  #findings(): Finding[] {
    const { selected, others, columns: byName } = this.#sample;
    const all = { selected: selected.rows, others: others.rows };
    const columns = [...byName.values()].filter(
      (column) =>
        !this.#asked.has(column.name) && !followsTime(column, byName.get('ts'), others.rows),
    );
    // What happened in a stretch of time is the answer, and no restatement.
    const asksOnlyWhen = [...this.#asked].every((name) => name === 'ts');
    const outcomes = asksOnlyWhen ? [] : columns.filter(({ name }) => isOutcome(name));
    const signs = this.#signs(outcomes, all);
    for (const { finding, column } of signs)
      if (
        finding.matching >= selected.total * NEARLY_ALL &&
        !/bytes/.test(column.name) &&
        (!isDurationKey(column.name) || [...this.#asked].some(isDurationKey))
      )
        finding.same = true;
    const causes = this.#causes(
      columns.filter((column) => !signs.some((sign) => sign.column === column)),
      all,
      asksOnlyWhen ? LEAST_SHARE_OF_A_PERIOD : LEAST_SHARE,
    );
    const listed = signs
      .map(({ finding }) => finding)
      .filter(({ matching }) => matching >= selected.total * LEAST_SHARE);
    return [
      ...causes,
      ...listed.filter(({ same }) => !same).slice(0, MOST_SIGNS),
      ...listed.filter(({ same }) => same).slice(0, MOST_SIGNS),
    ];
  }

  answer(): WhyAnswer {
    const { selected, others, hasMoreFields } = this.#sample;
    this.#found ??= this.#findings();
    const findings = this.#found;
    const notices = this.contrast.fields.flatMap((field) => field.caveat() ?? []);
    if (!selected.total) notices.push('no entry matches, so there is nothing to explain');
    else if (!others.total)
      notices.push('all comparable entries match, so there is nothing to compare them with');
    else if (findings.every(({ same }) => same))
      notices.push(
        `nothing stands out in the ${counted(selected.total, 'entry that matches', 'entries that match')}, against ${showCount(others.total)} others`,
      );
    if (hasMoreFields) notices.push('there are too many fields, and later ones were not looked at');
    return { matching: selected.total, rest: others.total, findings, notices };
  }
}

/** A second pass, which turns the estimated counts of an answer into exact ones. */
export class Recount implements Fold<WhyAnswer> {
  readonly #contrast: Contrast;
  readonly #answer: WhyAnswer;
  readonly #wheres: Where[];

  constructor(filters: Filters, answer: WhyAnswer) {
    this.#contrast = new Contrast(filters);
    this.#answer = {
      ...answer,
      findings: answer.findings.map((finding) => ({
        ...finding,
        matching: 0,
        rest: 0,
        approximate: undefined,
      })),
    };
    this.#wheres = answer.findings.map(({ where }) => new Where(where, false));
  }

  cellsRead(item: Item): Cell[] {
    return [
      ...this.#contrast.cellsRead(item),
      ...this.#wheres.flatMap((where) => where.cellsRead(item)),
    ];
  }

  readsTime(): boolean {
    return true;
  }

  add(item: Item): void {
    const isSelected = this.#contrast.isSelected(item);
    if (isSelected === undefined) return;
    for (let i = 0; i < this.#wheres.length; i++)
      if (this.#wheres[i]?.test(item))
        (this.#answer.findings[i] as Finding)[isSelected ? 'matching' : 'rest']++;
  }

  answer(): WhyAnswer {
    return this.#answer;
  }
}
