import type { JSX } from 'preact';
import type { Diagnosis } from '../protocol.js';
import type { Asked } from './passes.js';
import type { Change, View } from './view.js';

type Finding = Diagnosis['findings'][number];

/** The finding whose evidence is selected. */
export const chosenIn = ({ status }: Asked<'diagnosis'>, { where }: View): Finding | undefined =>
  status?.answer?.findings.find(({ test }) => where.includes(test));

const evidenceOf = ({ test, of }: Finding): Partial<View> => ({
  where: [test],
  of,
  tab: 'entries',
  search: '',
  since: '',
  until: '',
  request: '',
});

interface Props {
  diagnosis: Asked<'diagnosis'>;
  view: View;
  change: Change;
}

/** What is wrong in the whole log, whatever is searched for. */
export function DiagnosisPanel({ diagnosis, view, change }: Props): JSX.Element {
  const { summary, unchecked, findings = [] } = diagnosis.status?.answer ?? {};
  const chosen = chosenIn(diagnosis, view);
  const verdict = findings.length ? `${findings.length} to look at` : 'Nothing found';
  return (
    <section class="diagnosis" aria-label="Diagnosis">
      <details open={findings.length > 0}>
        <summary>
          <b>{summary ? verdict : 'Diagnosis'}</b>{' '}
          <span class="dim">
            {summary ?? (diagnosis.error || 'Looking for what is wrong…')}{' '}
            {!findings.length && unchecked}
          </span>
        </summary>
        <ol>
          {findings.map((finding) => (
            <li>
              <button
                type="button"
                aria-pressed={finding === chosen}
                onClick={() => change(evidenceOf(finding))}
              >
                {finding.text}
              </button>
            </li>
          ))}
        </ol>
        <p class="dim">
          {findings.length > 0 &&
            'This shows association, which need not be the cause. A click on a finding selects its evidence. '}
          {findings.length > 0 && unchecked}
        </p>
      </details>
    </section>
  );
}
