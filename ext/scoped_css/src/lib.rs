//! `ScopedCss::Native`: converts between Ruby's values and the core's, and nothing else.
//!
//! Bytes borrowed from a Ruby string are good only until the next call into Ruby. Each `unsafe`
//! block borrows, calls the core, and lets go.

mod arguments;
mod attributes;
mod check;
mod console;
mod errors;
mod fields;
mod guests;
mod html;
mod inline;
mod log;
mod mail;
mod marking;
mod owners;
mod settling;
mod sheet;
mod styles;
mod stylesheet;
mod template;
mod transform;
mod values;

use magnus::encoding::EncodingCapable;
use magnus::{Error, RString, Ruby, function, method, prelude::*};
use scoped_css_core::limits::{MAX_DEPTH, MAX_SOURCE_BYTES};

#[magnus::init]
fn init(ruby: &Ruby) -> Result<(), Error> {
    let native = ruby.define_module("ScopedCss")?.define_module("Native")?;
    native.const_set("MAX_SOURCE_BYTES", MAX_SOURCE_BYTES)?;
    native.const_set("MAX_DEPTH", MAX_DEPTH)?;
    native.define_singleton_method("compile", function!(sheet::compile, 3))?;
    native.define_singleton_method("errors", function!(sheet::errors, 3))?;
    native.define_singleton_method("addresses", function!(sheet::addresses, 1))?;
    native.define_singleton_method("keyframes", function!(sheet::keyframes, 1))?;
    native.define_singleton_method("rules", function!(console::rules, 2))?;
    native.define_singleton_method("mistakes", function!(console::mistakes, 2))?;
    native.define_singleton_method("facts", function!(sheet::facts, 1))?;
    native
        .define_singleton_method("attribute_prefix?", function!(sheet::is_attribute_prefix, 1))?;
    native.define_singleton_method("fingerprint", function!(sheet::fingerprint, 2))?;
    native.define_singleton_method("without_nonces", function!(sheet::without_nonces, 1))?;
    native.define_singleton_method("attributes", function!(attributes::write, 2))?;
    native.define_singleton_method("merge_attributes", function!(attributes::merge, 1))?;
    native.define_singleton_method("argument_texts", function!(arguments::texts, 5))?;
    native.define_singleton_method("argument_fingerprint", function!(arguments::fingerprint, 2))?;
    native.define_singleton_method("layer_name?", function!(sheet::is_layer_name, 1))?;
    native.define_singleton_method("without_layer", function!(mail::without_layer, 1))?;
    native.define_singleton_method("flat_css", function!(mail::flat_css, 1))?;
    native.define_singleton_method("before_inlining", function!(mail::before_inlining, 1))?;
    native.define_singleton_method("after_inlining", function!(mail::after_inlining, 2))?;
    native.define_singleton_method("add_root_attribute", function!(html::mark_roots, 2))?;
    native.define_singleton_method("end_of_body", function!(html::end_of_body, 1))?;
    native.define_singleton_method("links_with", function!(html::links_with, 2))?;
    native.define_singleton_method("unescape", function!(html::unescape, 1))?;
    native.define_singleton_method("signed?", function!(inline::may_have_signatures, 1))?;
    native.define_singleton_method("turbo?", function!(inline::may_have_turbo, 1))?;
    native.define_singleton_method("shadow_root?", function!(inline::may_have_shadow_root, 1))?;
    native.define_singleton_method("overrides", function!(inline::overrides, 3))?;
    native.define_singleton_method("stored_sheets", function!(inline::stored_sheets, 1))?;
    native.define_singleton_method("style_elements", function!(html::style_elements, 1))?;
    marking::define(ruby, native)?;
    guests::define(native)?;
    settling::define(native)?;
    template::define(ruby, native)?;
    check::define(ruby, native)?;
    owners::define(ruby, native)?;
    stylesheet::define(ruby, native)?;
    transform::define(native)?;

    let pass = native.define_class("Pass", ruby.class_object())?;
    pass.define_singleton_method("new", function!(inline::Pass::new, 1))?;
    pass.define_method("deliver", method!(inline::Pass::deliver, 3))?;
    pass.define_method("relabel", method!(inline::Pass::relabel, 3))?;
    pass.define_method("script_tag", method!(inline::Pass::script_tag, 1))
}

/// A new string in the encoding of `model`.
fn string_like(ruby: &Ruby, model: RString, bytes: &[u8]) -> RString {
    ruby.enc_str_new(bytes, model.enc_get())
}

fn copy_bytes(string: RString) -> Vec<u8> {
    // SAFETY: copied at once.
    unsafe { string.as_slice() }.to_vec()
}
