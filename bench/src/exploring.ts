import type { Section } from './measure.ts';

export async function exploring(): Promise<Section> {
  return {};
}
