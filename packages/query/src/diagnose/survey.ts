// What a diagnosis keeps of a log: a sample of its requests, its steps, and their flow over time.

import { ERROR } from '@emojilog/log/internal';
import type { Rows } from '../batch/batch.js';
import { addToTimeline, newTimeline, type Timeline } from '../fold/timeline.js';
import type { Request } from '../requests/request.js';
import type { RequestBatch } from '../requests/request-batch.js';
import { addToSample, newSample, type Sample } from '../why/sample.js';
import { addFlow, addRequest, type Flow, newFlow } from './flow.js';
import { type Step, Steps } from './steps.js';

/** The strata of the sample. An entry is a line that has neither an id nor a status. */
export const [FAILED, UNFINISHED, OTHER_REQUEST, ERROR_ENTRY, OTHER_ENTRY] = [0, 1, 2, 3, 4];
const SAMPLE_SIZES = [15_000, 5000, 30_000, 10_000, 20_000];
const MOST_SLOTS = 64;
/** The flow is that of all requests up to so many, and then of one in so many. */
const FLOW = { all: 20_000, oneIn: 16 };

export interface Survey {
  sample: Sample;
  steps: Steps;
  timeline: Timeline;
  lines: number;
  errors: number;
  /** How many requests have an id. */
  joined: number;
  /** The flow in each slot of time. Requests without a time are in slot 0. */
  flows: Map<number, Flow>;
  slotMs: number;
}

export const newSurvey = (): Survey => ({
  sample: { ...newSample(SAMPLE_SIZES), namedStrata: SAMPLE_SIZES.length },
  steps: new Steps(),
  timeline: newTimeline(),
  lines: 0,
  errors: 0,
  joined: 0,
  flows: new Map(),
  slotMs: 1,
});

function stratumOf({ isStray, closing, hasFailed, isUnfinished }: Request): number {
  if (isStray && !closing) return hasFailed ? ERROR_ENTRY : OTHER_ENTRY;
  return hasFailed ? FAILED : isUnfinished ? UNFINISHED : OTHER_REQUEST;
}

function flowAt(survey: Survey, time: number): Flow {
  while (survey.flows.size > MOST_SLOTS) {
    const narrow = survey.flows;
    survey.flows = new Map();
    survey.slotMs *= 2;
    for (const [slot, flow] of narrow) {
      const other = survey.flows.get(Math.floor(slot / 2));
      survey.flows.set(Math.floor(slot / 2), other ? addFlow(other, flow) : flow);
    }
  }
  const slot = Math.floor(time / survey.slotMs) || 0;
  if (!survey.flows.has(slot)) survey.flows.set(slot, newFlow());
  return survey.flows.get(slot) as Flow;
}

function addLines(survey: Survey, { lines: all, isStray, time }: Request): void {
  const lines = all.every(({ place }) => place) ? all : all.filter(({ place }) => place);
  const steps = lines.map((line) => survey.steps.add(line, isStray));
  survey.lines += lines.length;
  for (const { rank } of lines) if (rank >= ERROR) survey.errors++;
  if (isStray) return;
  const isFollowed = ++survey.joined <= FLOW.all || survey.joined % FLOW.oneIn === 0;
  if (isFollowed && !steps.includes(undefined))
    addRequest(flowAt(survey, time), lines, steps as Step[]);
}

export function addToSurvey(survey: Survey, batch: RequestBatch, rows: Rows): void {
  const requests = [...rows].map((row) => batch.requests[row] as Request);
  addToSample(survey.sample, batch, rows, Uint8Array.from(requests, stratumOf));
  addToTimeline(survey.timeline, batch, rows);
  for (const request of requests) addLines(survey, request);
}
