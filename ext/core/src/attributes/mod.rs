//! `splat_attributes` and `merge_attributes`: hashes and classes in, the inside of a tag out.

mod input;
mod merged;
mod names;
mod set;
mod style;

pub use input::{AttributeError, Input, Shape};

pub use merged::{Merged, MergedValue};

use names::Kind;
use set::{AttributeSet, Slot};

use crate::limits::MAX_DEPTH;

type Result<T, I> = std::result::Result<T, <I as Input>::Error>;

/// `arguments` is a list of attribute hashes and classes.
pub fn write<I: Input>(arguments: I) -> Result<Vec<u8>, I> {
    let mut set = AttributeSet::new();
    arguments.each_item(&mut |argument| match argument.shape()? {
        Shape::Nil | Shape::Bool(false) => Ok(()),
        Shape::Map => argument.each_pair(&mut |key, value| add_pair(&mut set, key, value)),
        _ => write_list(argument, set.next_class_argument(), 0),
    })?;
    Ok(set.finish())
}

fn add_pair<I: Input>(set: &mut AttributeSet, key: I, value: I) -> Result<(), I> {
    let shape = value.shape()?;
    let name = key.with_text(|name, _| set.store_name("", name))??;
    let group = match set.text(&name) {
        b"data" if shape == Shape::Map => "data-",
        b"aria" if shape == Shape::Map => "aria-",
        _ => return add_value(set.slot(name), value, shape, false),
    };
    value.each_pair(&mut |key, value| {
        let name = key.with_text(|name, _| set.store_name(group, name))??;
        add_value(set.slot(name), value, value.shape()?, true)
    })
}

/// `is_grouped` is true for a value under `data:` or `aria:`, which is written as Rails would.
fn add_value<I: Input>(
    mut slot: Slot<'_>,
    value: I,
    shape: Shape,
    is_grouped: bool,
) -> Result<(), I> {
    let kind = slot.kind();
    let is_collection = matches!(shape, Shape::List | Shape::Map);
    match (kind, shape) {
        (Kind::Class | Kind::Tokens | Kind::Style, Shape::Nil | Shape::Bool(_)) => {}
        (Kind::Class | Kind::Tokens, _) => slot.add(|out| write_list(value, out, 0))?,
        (Kind::Style, _) => slot.add(|out| style::write(value, out, 0))?,
        (_, Shape::Nil) => slot.remove(),
        (_, Shape::Bool(on)) if !is_grouped && !kind.spells_out_booleans() => slot.toggle(on),
        (Kind::Data, Shape::List | Shape::Map | Shape::Other)
            if is_grouped || shape == Shape::Map =>
        {
            check_depth(value, 0)?;
            slot.set(true, |out| write_text(value.to_json()?, out))?;
        }
        (Kind::Data, Shape::List) => {
            // The original gem prints `[1, 2]`, which apps read as JSON.
            check_depth(value, 0)?;
            slot.set(false, |out| write_text(value, out))?;
        }
        _ if is_collection => slot.set(kind == Kind::Value, |out| write_list(value, out, 0))?,
        _ => slot.set(is_grouped || kind.keeps_empty(), |out| write_text(value, out))?,
    }
    Ok(())
}

/// As Rails' `token_list`: arrays are flattened, and a hash gives the keys that are switched on.
fn write_list<I: Input>(value: I, out: &mut Vec<u8>, depth: u8) -> Result<(), I> {
    let start = out.len();
    let write_item = |item: I, out: &mut Vec<u8>| {
        separated(out, start, b" ", |out| write_list(item, out, deeper(depth)?))
    };
    match value.shape()? {
        Shape::Nil | Shape::Bool(false) => Ok(()),
        Shape::List => value.each_item(&mut |item| write_item(item, out)),
        Shape::Map => value.each_pair(&mut |key, switch| {
            check_depth(switch, deeper(depth)?)?;
            if matches!(switch.shape()?, Shape::Nil | Shape::Bool(false)) {
                Ok(())
            } else {
                write_item(key, out)
            }
        }),
        _ => write_text(value, out),
    }
}

/// Adds an item to the list that begins at `start`, unless the item is blank.
fn separated<E>(
    out: &mut Vec<u8>,
    start: usize,
    separator: &[u8],
    write: impl FnOnce(&mut Vec<u8>) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    let before = out.len();
    if before > start {
        out.extend_from_slice(separator);
    }
    let item_start = out.len();
    write(out)?;
    if out[item_start..].trim_ascii().is_empty() {
        out.truncate(before);
    }
    Ok(())
}

fn write_text<I: Input>(value: I, out: &mut Vec<u8>) -> Result<(), I> {
    value.with_text(|text, is_html| {
        if !is_html {
            return crate::html::escape(text, out);
        }
        // HTML-safe text may still have a quote, which would end the attribute.
        for (index, piece) in text.split(|&byte| byte == b'"').enumerate() {
            out.extend_from_slice(if index == 0 { b"" } else { b"&quot;" });
            out.extend_from_slice(piece);
        }
    })
}

fn check_depth<I: Input>(value: I, depth: u8) -> Result<(), I> {
    match value.shape()? {
        Shape::List => value.each_item(&mut |item| check_depth(item, deeper(depth)?)),
        Shape::Map => value.each_pair(&mut |key, item| {
            check_depth(key, deeper(depth)?)?;
            check_depth(item, deeper(depth)?)
        }),
        _ => Ok(()),
    }
}

fn deeper(depth: u8) -> std::result::Result<u8, AttributeError> {
    if depth < MAX_DEPTH { Ok(depth + 1) } else { Err(AttributeError::NestedTooDeep) }
}
