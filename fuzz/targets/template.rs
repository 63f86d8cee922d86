#![no_main]

#[path = "../../ext/core/tests/template/checks.rs"]
mod checks;

libfuzzer_sys::fuzz_target!(|source: &str| checks::template(source));
