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
/** A valid time in ISO, also with a blank for the `T`, a comma before the fraction, or no zone. */
export const ISO_TIME = 8;
/** A number that is large enough to be a time since 1970, in any unit. */
export const EPOCH = 9;

// The holes of text lines whose fields are known.
/** The rest of the line, as for `REST`. It is only looked at: the next edge starts at the same place. */
export const AHEAD = 10;
/** A text like the edge's mask. */
export const MASKED = 11;
/** The line's message, after `AHEAD`. The edge's mask has a letter for how it starts, and one for whether it has fields. */
export const MESSAGE = 12;
export const STARTS_WITH_WORDS = 0x77;
export const MAY_HAVE_FIELDS = 0x66;
/** Whatever is left of the line, after `AHEAD`. */
export const TO_END = 13;
/**
 * Printable ASCII up to the sign that is the edge's mask. It has no quote or backslash, and is no number, flag or
 * dash. With a longer mask it is a message, which starts with a letter and has no fields.
 */
export const CELL = 14;
export const DIGITS = 15;
/** Digits with a point, and with as many decimals as the edge's mask is long, or any number if that is empty. */
export const DECIMAL = 16;
export const IPV4 = 17;
/** A host's or a user's name in small letters, up to the sign that is the edge's mask. */
export const NAME = 18;

// A text in memory is its length in 32 bits, then its bytes.
export const TEXT_BYTES = 4;

// Shapes are kept as a tree. An edge is a fixed text and the hole after it.
export const EDGE_TEXT = 0;
export const EDGE_HOLE = 4;
/** The first of the edges that may follow; at the end of a line, the shape's number. */
export const EDGE_NEXT = 8;
/** The edge to try if this one does not fit. */
export const EDGE_OTHER = 12;
/** A text that says more of the hole. For `REST` and `MASKED`, `0` stands for any digit in it. */
export const EDGE_MASK = 16;
export const EDGE_SIZE = 20;

// A span is where a value stands. A line's first span is the line itself.
export const SPAN_START = 0;
export const SPAN_END = 4;
/** Whether it is printable ASCII without quotes and backslashes, which is shown as it is. */
export const SPAN_IS_PLAIN = 8;
export const SPAN_SIZE = 12;

// A row is a line that has been matched: the number of its shape, and then its spans.
export const ROW_SPANS = 4;

// A reader takes one cell of a column from each row of a shape. A shape's readers follow each other.
export const READER_KIND = 0;
export const READ_END = 0;
export const READ_CONSTANT = 1;
export const READ_NUMBER = 2;
export const READ_TEXT = 3;
/** The same, but sentences that differ only in their digits share a code. */
export const READ_SENTENCE = 4;
/** The caller's number for it, and a number that is the same for all readers whose texts may share codes. */
export const READER_ID = 4;
export const READER_FIELD = 8;
/** The offset of its span in a row, and the part of that span which has the value. */
export const READER_SPAN = 12;
export const READER_FROM = 16;
export const READER_TO = 20;
export const TO_THE_END = -1;
/** The code of its constant or of its numbers, and the round in which it has got that. */
export const READER_ROUND = 24;
export const READER_CODE = 28;
/** Its constant if that is a number, and else NaN. */
export const READER_NUMBER = 32;
export const READER_SIZE = 40;

// An entry of the dictionary is a text that has a code.
export const ENTRY_ROUND = 0;
export const ENTRY_FIELD = 4;
export const ENTRY_START = 8;
export const ENTRY_LENGTH = 12;
export const ENTRY_CODE = 16;
export const ENTRY_SIZE = 20;

// The caller is told of each new code.
export const NEW_CODE_READER = 0;
export const NEW_CODE_START = 4;
export const NEW_CODE_END = 8;
export const NEW_CODE_IS_PLAIN = 12;
export const NEW_CODE_SIZE = 16;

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
/** Cells are handed over once there are about this many. */
export const MOST_CELLS = 1 << 16;
export const DICTIONARY_SLOTS = 1 << 14;
/** A longer block has a very long line in it, and is left to the plain path. */
export const LONGEST_BLOCK = 768 << 10;

/** The first edges of the lines as they are, and of those that have been taken out of their wrapper. */
export const TREE = 1024;
export const PEELED_TREE = TREE + 4;
/** How many rows the last scan has found. Their addresses are in `FOUND`, and their shapes in `FOUND_SHAPES`. */
export const FOUND_COUNT = PEELED_TREE + 4;
/** Where the next row goes, and where the next line goes that is taken out of its wrapper. */
export const NEXT_ROW = FOUND_COUNT + 4;
export const NEXT_PEELED = NEXT_ROW + 4;
/** How long the line there is at which the scan has stopped; 0 if that line had no wrapper. */
export const PEELED_LENGTH = NEXT_PEELED + 4;
/** How many cells and new codes the last gathering has given. */
export const CELL_COUNT = PEELED_LENGTH + 4;
export const NEW_CODE_COUNT = CELL_COUNT + 4;
/** The short text that is being searched for. */
export const SOUGHT = NEW_CODE_COUNT + 4;
/** A byte for each code of 16 bits, which is set for those that only the plain path can show. */
export const CONTROL_CODES = 2048;
export const PEELED = CONTROL_CODES + 0x10000;
export const INPUT = PEELED + LONGEST_BLOCK + PADDING;
export const FOUND = INPUT + LONGEST_BLOCK + PADDING;
/** A line has two bytes at least, and so has a value with the sign after it. Pages that stay unused cost nothing. */
export const MOST_ROWS = LONGEST_BLOCK / 2;
export const FOUND_SHAPES = FOUND + MOST_ROWS * 4;
/** For gathering: the address of each row of a batch, and the numbers of the rows that are asked for. */
export const ROW_TABLE = FOUND_SHAPES + MOST_ROWS * 2;
export const ASKED_ROWS = ROW_TABLE + MOST_ROWS * 4;
export const CELL_NUMBERS = ASKED_ROWS + MOST_ROWS * 4;
export const CELL_ROWS = CELL_NUMBERS + MOST_CELLS * 8;
export const CELL_CODES = CELL_ROWS + MOST_CELLS * 4;
export const NEW_CODES = CELL_CODES + MOST_CELLS * 4;
export const DICTIONARY = NEW_CODES + MOST_CELLS * NEW_CODE_SIZE;
/** The texts of the dictionary that do not stand in the block as they are. */
export const KEYS = DICTIONARY + DICTIONARY_SLOTS * ENTRY_SIZE;
export const ROWS = KEYS + LONGEST_BLOCK + PADDING;
export const SHAPES = ROWS + MOST_ROWS * (ROW_SPANS + 2 * SPAN_SIZE) + MOST_HOLES * SPAN_SIZE;
