//! What only prefix scoping needs: finding the helper's sheets again, and settling a collision.

mod fingerprint;
mod relabel;

pub use fingerprint::fingerprint;
pub use relabel::relabel;
