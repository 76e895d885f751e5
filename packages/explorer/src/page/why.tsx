import type { JSX } from 'preact';
import type { Explanation } from '../protocol.js';
import { number } from './text.js';
import { Choice, type Narrow, Share } from './value.js';

interface Props {
  explanation: Explanation;
  /** What is explained, such as `errors`. */
  subject: string;
  narrow: Narrow;
}

export function Findings({
  explanation: { matching, rest, findings, verdict },
  subject,
  narrow,
}: Props): JSX.Element {
  const same = findings.filter((one) => one.same);
  const side = (name: string, part: number, all: number, share = ''): JSX.Element => (
    <p class="side">
      <span class="dim">{name}</span>
      <Share part={part / (all || 1)} kind={name} />
      <span>
        {share} <span class="dim">({number(part)})</span>
      </span>
    </p>
  );
  return (
    <div class="groups findings">
      <p>
        What sets the {number(matching)} {subject} apart from {number(rest)} comparable ones?
      </p>
      {verdict && (
        <p class="finding" role="status">
          {verdict}
        </p>
      )}
      {findings
        .filter((one) => !one.same)
        .map((one) => (
          <div class="finding">
            <Choice test={one.test} narrow={narrow}>
              {one.text}
            </Choice>
            {side('selected', one.matching, matching, one.shares[0])}
            {side('rest', one.rest, rest, one.shares[1])}
          </div>
        ))}
      {same.length > 0 && (
        <p class="dim">The question in other words: {same.map(({ text }) => text).join('; ')}</p>
      )}
      {same.length < findings.length && (
        <p class="dim">
          This shows association, which need not be the cause. A click on a finding keeps its
          entries.
        </p>
      )}
    </div>
  );
}
