//! The limits that keep time and memory linear in the size of the input.

// Input past one of the next five limits is refused with an error.

pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// The deepest nesting of CSS brackets, and of attribute hashes and arrays. The walks recurse once
/// per level, and this many levels fit a Ruby Fiber's stack.
pub const MAX_DEPTH: u8 = 100;

/// The deepest nesting of a template's Ruby, in nodes of its syntax tree. A block in a block takes
/// three.
pub const MAX_RUBY_DEPTH: usize = 2000;

/// A chain of n `composes` yields n²/2 names, so the result needs a bound of its own.
pub const MAX_COMPOSED_BYTES: usize = 64 << 20;

/// The most text that attribute scoping may add. Nested rules repeat their parents' selectors, so
/// the guards can grow faster than the source.
pub const MAX_ADDED_BYTES: usize = 256 << 20;

// Input past one of the remaining limits is accepted, and some of the work on it is skipped.

/// In the response to a frame's request, every frame gets copies of the CSS that it needs, up to
/// this many times the response's size or up to the second figure, whichever is more. Past that,
/// only the frame that the request names gets them.
pub const FRAME_COPIES_FACTOR: usize = 16;
pub const MIN_FRAME_COPIES_BYTES: usize = 4 << 20;

/// A hash or an array in a call's arguments that is deeper or larger than this is taken for data,
/// and is not searched for classes or HTML. Nor is a longer string searched for classes.
pub const MAX_ARGUMENT_DEPTH: usize = 5;
pub const MAX_ARGUMENT_ENTRIES: usize = 256;
pub const MAX_CLASS_BYTES: usize = 2048;

/// A sheet whose nested rules would take more than this to write flat goes into a mail as it is.
pub const MAX_FLAT_BYTES: usize = 16 << 20;
