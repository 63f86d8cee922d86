//! Reads the log that lib/scoped_css/rendering/render_log.rb describes.

use magnus::rb_sys::{AsRawId, AsRawValue, FromRawValue};
use magnus::value::{Id, IntoId, OpaqueId};
use magnus::{RArray, RString, Ruby, Value};
use scoped_css_core::inline::{Event, SheetText};

use crate::fields::{raw_symbol, symbol};

/// `None` if the log has anything else.
///
/// # Safety
/// The events borrow Ruby's strings, and must be dropped before Ruby runs again.
pub unsafe fn events<'a>(log: RArray) -> Option<Vec<Event<'a>>> {
    let ruby = Ruby::get_with(log);
    let id = |name: OpaqueId| name.into_id_with(&ruby);
    let [enter, leave, printed, omitted, reused, included, known] = [
        symbol!("enter"),
        symbol!("leave"),
        symbol!("printed"),
        symbol!("omitted"),
        symbol!("reused"),
        symbol!("included"),
        symbol!("known"),
    ]
    .map(|name| raw_symbol(&ruby, name));
    let [prefix, sheet_id, css] = [symbol!("@prefix"), symbol!("@id"), symbol!("@css")].map(id);

    // SAFETY: passed on to the caller. Reading an instance variable neither raises nor allocates.
    unsafe {
        let bytes = |value| RString::from_value(value).map(|s| &*std::ptr::from_ref(s.as_slice()));
        let variable = |sheet: Value, name: Id| {
            bytes(Value::from_raw(rb_sys::rb_attr_get(sheet.as_raw(), name.as_raw())))
        };
        let text = |sheet| {
            let (id, css) = (variable(sheet, sheet_id)?, variable(sheet, css)?);
            Some(SheetText { prefix: variable(sheet, prefix)?, id, css })
        };
        let mut entries = log.as_slice().iter().copied();
        let mut events = Vec::with_capacity(entries.len());
        while let Some(name) = entries.next().map(Value::as_raw) {
            events.push(match name {
                _ if name == enter => Event::Enter,
                _ if name == leave => Event::Leave,
                _ if name == reused => Event::Reused,
                _ if name == printed => Event::Printed(text(entries.next()?)?),
                _ if name == omitted => Event::Omitted(variable(entries.next()?, prefix)?),
                _ if name == included => Event::Included(bytes(entries.next()?)?),
                _ if name == known => Event::Known(text(entries.next()?)?),
                _ => return None,
            });
        }
        Some(events)
    }
}
