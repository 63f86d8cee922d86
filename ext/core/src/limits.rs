//! Past these, input is refused. Below them, time and memory are linear.

pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// Of CSS brackets, and of attribute hashes and arrays. The walks recurse once per level, and
/// this many levels fit a Ruby Fiber's stack.
pub const MAX_DEPTH: u8 = 100;

/// Of a template's Ruby, in nodes of its syntax tree. A block in a block takes three.
pub const MAX_RUBY_DEPTH: usize = 2000;

/// A chain of n `composes` yields n²/2 names, so the result needs a bound of its own.
pub const MAX_COMPOSED_BYTES: usize = 64 << 20;

/// Of the tests that attribute scoping adds. Nested rules repeat their parents' selectors in them.
pub const MAX_ADDED_BYTES: usize = 256 << 20;

/// The frames of one response may carry copies of CSS up to this many times its size, or up to
/// the second figure. Past both, only the frame that the request names gets copies.
pub const FRAME_COPIES_FACTOR: usize = 16;
pub const MIN_FRAME_COPIES_BYTES: usize = 4 << 20;

/// Arguments that are deeper or larger are data, and are not read for classes or HTML: doing that
/// for every call would not be linear.
pub const MAX_ARGUMENT_DEPTH: usize = 5;
pub const MAX_ARGUMENT_ENTRIES: usize = 256;
pub const MAX_CLASS_BYTES: usize = 2048;
