#![no_main]

#[allow(dead_code, reason = "the other target runs the rest")]
#[path = "../../ext/core/tests/checks/mod.rs"]
mod checks;

libfuzzer_sys::fuzz_target!(|source: &str| checks::css::scoping(source));
