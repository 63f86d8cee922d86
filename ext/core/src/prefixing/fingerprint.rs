use std::hash::BuildHasher;
use std::sync::LazyLock;

use foldhash::quality::RandomState;

static STATE: LazyLock<RandomState> = LazyLock::new(RandomState::default);

/// A quick hash for looking a source up within this process. Equal fingerprints prove nothing.
pub fn fingerprint(source: &[u8], keyframes: bool) -> u64 {
    STATE.hash_one((source, keyframes))
}
