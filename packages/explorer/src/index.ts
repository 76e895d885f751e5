// What the other packages of this workspace may use. None of it is public.
export { type ExplorerOptions, startExplorer } from './server/explorer.js';
