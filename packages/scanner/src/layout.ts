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
/** The time that a container runtime puts beside a line, which has to be valid. */
export const STAMP = 6;

/** The rest of a text line, whose start is like the edge's mask. It has no colours, and does not end as JSON does. */
export const REST = 7;

// A text in memory is its length in 32 bits, then its bytes.
export const TEXT_BYTES = 4;

// Shapes are kept as a tree. An edge is a fixed text and the hole after it.
export const EDGE_TEXT = 0;
export const EDGE_HOLE = 4;
/** The first of the edges that may follow; at the end of a line, the shape's number. */
export const EDGE_NEXT = 8;
/** The edge to try if this one does not fit. */
export const EDGE_OTHER = 12;
/** For `REST`: a text in which `0` stands for any digit. */
export const EDGE_MASK = 16;
export const EDGE_SIZE = 20;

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

// The module's memory, region after region. Its own code uses none. Loads are 16 bytes wide, so a
// region that is read or written in that way ends in padding.
export const PADDING = 64;
export const MOST_HOLES = 200;
export const MOST_SHAPES = 2000;
export const MOST_SPEAKERS = 64;
/** A longer block has a very long line in it, and is left to the plain path. */
export const LONGEST_BLOCK = 768 << 10;
export const LONGEST_PEELED = 64 << 10;

/** The first edges of the lines as they are, and of those that have been taken out of their wrapper. */
export const TREE = 1024;
export const PEELED_TREE = TREE + 4;
/** How many lines the last call has passed over. */
export const SKIPPED = PEELED_TREE + 4;
/** How long the line in `PEELED` is; 0 if the line in hand had no wrapper. */
export const PEELED_LENGTH = SKIPPED + 4;
export const PEELED_START = PEELED_LENGTH + 4;
/** For each program that speaks in the log, where its latest line that went without an item starts; or 0. */
export const LATEST = PEELED_START + 4;
/** For each shape, when its lines are passed over, and the place of their program in `LATEST`. */
export const RULES = LATEST + MOST_SPEAKERS * 4;
export const RULE_SKIP = 0;
export const RULE_LATEST = 4;
export const RULE_SIZE = 8;
export const SKIP_NEVER = 0;
export const SKIP_ALWAYS = 1;
export const SKIP_WITHOUT_LITERAL = 2;
export const SPANS = RULES + (MOST_SHAPES + 2) * RULE_SIZE;
/** A byte for each code of 16 bits, which is set for those that only the plain path can show. */
export const CONTROL_CODES = SPANS + (MOST_HOLES + 4) * SPAN_SIZE;
export const PEELED = CONTROL_CODES + 0x10000;
export const INPUT = PEELED + LONGEST_PEELED + PADDING;
export const SHAPES = INPUT + LONGEST_BLOCK + PADDING;
