/**
 * Stands in for yargs's `string-width` in the bundle. Our help is ASCII, and that package sets up
 * Unicode segmenters as it loads, which would be a fifth of the command's start.
 */
export default function helpWidth(text: string): number {
  return text.length;
}
