// What the WebAssembly module and its caller agree on. Both compilers read this file.

// A shape is a line with holes for its values. The kinds of holes:
/** None: the line ends here. */
export const END = 0;
/** What stands between the quotes of a JSON string. */
export const TEXT = 1;
/** The same, but neither empty nor with a line break. */
export const LINE = 2;
export const NUMBER = 3;
/** `true` or `false`. */
export const FLAG = 4;
/** A logfmt value without quotes that is none of the last two. */
export const WORD = 5;
/** The time that a container runtime puts before a line: `2026-03-01T`, then digits and `:.+-Z`. */
export const STAMP = 6;

// A text in memory is its length in 32 bits, then its bytes.
export const TEXT_BYTES = 4;

// Shapes are kept as a tree. An edge is a fixed text and the hole after it.
export const EDGE_TEXT = 0;
export const EDGE_HOLE = 4;
/** The first of the edges that may follow; at the end of a line, the shape's number. */
export const EDGE_NEXT = 8;
/** The edge to try if this one does not fit. */
export const EDGE_OTHER = 12;
export const EDGE_SIZE = 16;

// A span is where a value stands. A line's first span is the line itself.
export const SPAN_START = 0;
export const SPAN_END = 4;
/** Whether it is printable ASCII without quotes and backslashes, which is shown as it is. */
export const SPAN_IS_PLAIN = 8;
export const SPAN_SIZE = 12;

// A template prints a line. Each of its steps is a text, and then the value in a span.
export const STEP_TEXT = 0;
/** A span's number, or one of the two below. */
export const STEP_SPAN = 4;
export const NO_SPAN = -1;
export const LAST_STEP = -2;
/** The table of how ASCII characters are shown at this place. */
export const STEP_TABLE = 8;
export const STEP_SIZE = 12;

// A table has eight bytes for each character: what stands for it, and in the last, how long that is.
// A length of 0 leaves the line to the plain path.
export const CELL_LENGTH = 7;
export const CELL_SIZE = 8;
