// What the other packages of this workspace may use. The public part is in read/.
export { objectsOf, type Rows, rowsOf, tableRows } from './answer-rows.js';
export { Asking } from './asking.js';
export { argumentsOf, asFlag, commandLine, fileArguments, flagOf } from './command.js';
export { type Answer, foldOf } from './folds.js';
export { type Input, type Inputs, inputsOf, nameOf } from './input/inputs.js';
export { changesNothing, type Host, type Job, type Question } from './job.js';
export { LIST_OPTIONS, OPTION_NAMES, type Options, planOf, questionsIn } from './options.js';
export { Rereader } from './rereader.js';
export { type Display, FORMATS } from './show/display.js';
export { createRenderer, withoutNoise } from './show/render.js';
export { prepareToShow, type Write } from './showing.js';
