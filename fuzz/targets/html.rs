#![no_main]

#[allow(dead_code, reason = "the other target runs the rest")]
#[path = "../../ext/core/tests/checks/mod.rs"]
mod checks;

libfuzzer_sys::fuzz_target!(|html: &str| {
    checks::tags(html);
    checks::pass(html);
    checks::settling::check(html);
});
