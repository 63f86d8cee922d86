use magnus::{Error, RArray, RString, Ruby, Symbol, Value, prelude::*};
use scoped_css_core::delivery::{self, Delivery, Destination, Event, SheetText, Signer};

use crate::{copy_bytes, errors, string_like};

/// In the order of the fields of `Delivery`.
type Settings = (Symbol, Option<RString>, Option<RString>, Option<RString>, bool, bool);

#[magnus::wrap(class = "ScopedCss::Native::Pass", free_immediately)]
pub struct Pass(Signer);

impl Pass {
    pub fn new(ruby: &Ruby, seed: RString) -> Result<Self, Error> {
        let seed = copy_bytes(seed)
            .try_into()
            .map_err(|_| errors::argument(ruby, "the seed is 32 bytes"))?;
        Ok(Self(Signer::new(&seed)))
    }

    pub fn deliver(
        ruby: &Ruby,
        pass: &Self,
        html: RString,
        log: RArray,
        settings: Settings,
    ) -> Result<Option<RString>, Error> {
        let (destination, style_nonce, script_nonce, frame, mark, always) = settings;
        let destination = match &*destination.name()? {
            "response" => Destination::Response,
            "text" => Destination::Text,
            "storage" => Destination::Storage,
            "mail" => Destination::Mail,
            "chunk" => Destination::Chunk,
            _ => return Err(errors::argument(ruby, "unknown destination")),
        };
        let [style_nonce, script_nonce, frame] =
            [style_nonce, script_nonce, frame].map(|text| text.map(copy_bytes));
        let (style_nonce, script_nonce, frame) =
            (style_nonce.as_deref(), script_nonce.as_deref(), frame.as_deref());
        let settings = Delivery { destination, style_nonce, script_nonce, frame, mark, always };
        // SAFETY: `log` holds every string, and Ruby does not run until the result is a copy.
        let delivered = unsafe {
            let events: Option<Vec<_>> = log.as_slice().iter().map(|entry| event(*entry)).collect();
            events.map(|events| delivery::deliver(html.as_slice(), &events, &settings, &pass.0))
        };
        let delivered =
            delivered.ok_or_else(|| errors::argument(ruby, "unknown entry in the log"))?;
        Ok(delivered.map(|bytes| string_like(ruby, html, &bytes)))
    }

    pub fn relabel(ruby: &Ruby, pass: &Self, html: RString, prefix: String, id: String) -> RString {
        string_like(
            ruby,
            html,
            &delivery::relabel(&copy_bytes(html), prefix.as_bytes(), id.as_bytes(), &pass.0),
        )
    }

    pub fn script_tag(ruby: &Ruby, pass: &Self, javascript: RString) -> RString {
        string_like(ruby, javascript, &delivery::script_tag(&copy_bytes(javascript), &pass.0))
    }
}

pub fn may_have_marks(html: RString) -> bool {
    // SAFETY: only searched.
    delivery::may_have_marks(unsafe { html.as_slice() })
}

pub fn may_have_turbo(html: RString) -> bool {
    // SAFETY: only searched.
    delivery::may_have_turbo(unsafe { html.as_slice() })
}

pub fn stored_sheets(html: RString) -> Vec<(String, String)> {
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    // SAFETY: the result is a copy.
    delivery::stored_sheets(unsafe { html.as_slice() })
        .map(|(prefix, id)| (text(prefix), text(id)))
        .collect()
}

/// Reads an entry of the log that lib/scoped_css/ledger.rb describes.
///
/// # Safety
/// The event must be dropped before Ruby runs again.
unsafe fn event<'a>(entry: Value) -> Option<Event<'a>> {
    // SAFETY: passed on to the caller.
    let bytes = |value: &Value| {
        RString::from_value(*value).map(|string| unsafe { &*std::ptr::from_ref(string.as_slice()) })
    };
    let sheet = |prefix, id, css| {
        Some(SheetText { prefix: bytes(prefix)?, id: bytes(id)?, css: bytes(css)? })
    };
    let Some(fields) = RArray::from_value(entry) else {
        let bracket = if entry.to_bool() { Event::Enter } else { Event::Leave };
        return Some(bytes(&entry).map_or(bracket, Event::Withheld));
    };
    // SAFETY: nothing here calls Ruby.
    match unsafe { fields.as_slice() } {
        [] => Some(Event::Reused),
        [prefix] => bytes(prefix).map(Event::Included),
        [prefix, id, css] => sheet(prefix, id, css).map(Event::Printed),
        [prefix, id, css, _elsewhere] => sheet(prefix, id, css).map(Event::Known),
        _ => None,
    }
}
