//! The value of `style`: text, a list, or a hash of properties.

use super::{Input, Result, Shape, check_depth, deeper, separated, write_list, write_text};

pub fn write<I: Input>(value: I, out: &mut Vec<u8>, depth: u8) -> Result<(), I> {
    let start = out.len();
    match value.shape()? {
        Shape::Nil | Shape::Bool(false) => Ok(()),
        Shape::List => value.each_item(&mut |item| {
            separated(out, start, b"; ", |out| write(item, out, deeper(depth)?))
        }),
        Shape::Map => value.each_pair(&mut |key, value| {
            separated(out, start, b"; ", |out| write_declaration(key, value, out, deeper(depth)?))
        }),
        _ => write_text(value, out),
    }
}

fn write_declaration<I: Input>(key: I, value: I, out: &mut Vec<u8>, depth: u8) -> Result<(), I> {
    check_depth(value, depth)?;
    if matches!(value.shape()?, Shape::Nil | Shape::Bool(false)) {
        return Ok(());
    }
    let start = out.len();
    write(key, out, depth)?;
    // In `{ "top: 0" => pinned }` the value only switches the declaration on.
    if value.shape()? == Shape::Bool(true) || out[start..].contains(&b':') {
        return Ok(());
    }
    // A custom property's name is the author's, underscores and all.
    if !out[start..].starts_with(b"--") {
        out[start..].iter_mut().filter(|byte| **byte == b'_').for_each(|byte| *byte = b'-');
    }
    out.extend_from_slice(b": ");
    let value_start = out.len();
    write_list(value, out, depth)?;
    if out[value_start..].trim_ascii().is_empty() {
        out.truncate(start);
    }
    Ok(())
}
