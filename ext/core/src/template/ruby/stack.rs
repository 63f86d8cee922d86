//! The parser gets a stack of its own, because how much is left of a Ruby fiber's cannot be known.

use std::sync::Mutex;

use corosensei::stack::DefaultStack;

/// Prism recurses this deep before it gives up.
const PARSER_DEPTH: usize = 10_000;

/// Mapping a stack takes longer than parsing most templates, so a stack for programs up to this
/// size is kept and reused.
const USUAL_BYTES: usize = 64 << 10;
static KEPT: Mutex<Option<DefaultStack>> = Mutex::new(None);

/// Runs `work` with room for any program of this size. `None` if the system has no such room.
pub fn with_room_for<T>(bytes: usize, work: impl FnOnce() -> T) -> Option<T> {
    let mut kept = KEPT.try_lock().ok().filter(|_| bytes <= USUAL_BYTES);
    let mut stack = match kept.as_mut().and_then(|kept| kept.take()) {
        Some(stack) => stack,
        None => DefaultStack::new(size_for(bytes.max(USUAL_BYTES))).ok()?,
    };
    let result = corosensei::on_stack(&mut stack, work);
    if let Some(kept) = &mut kept {
        **kept = Some(stack);
    }
    Some(result)
}

/// A chain such as `a && b && c` is not bound by the parser's limit, and Prism goes down it in
/// small frames. Only the pages that are reached take memory.
fn size_for(bytes: usize) -> usize {
    PARSER_DEPTH * (4 << 10) + bytes * 64
}
