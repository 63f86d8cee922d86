use magnus::{Error, RArray, RHash, RString, Ruby, Symbol};
use scoped_css_core::inline::{self, Delivery, Destination, Link, Signer};
use scoped_css_core::prefixing;

use crate::fields::field;
use crate::{copy_bytes, errors, log, sheet, string_like};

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
        settings: RHash,
    ) -> Result<Option<RString>, Error> {
        let destination: Symbol = field!(settings.destination)?;
        let destination = match &*destination.name()? {
            "response" => Destination::Response,
            "text" => Destination::Text,
            "storage" => Destination::Storage,
            "mail" => Destination::Mail,
            "chunk" => Destination::Chunk,
            _ => return Err(errors::argument(ruby, "unknown destination")),
        };
        let bytes = |text: Option<RString>| text.map(copy_bytes);
        let style_nonce = bytes(field!(settings.style_nonce)?);
        let script_nonce = bytes(field!(settings.script_nonce)?);
        let frame = bytes(field!(settings.frame)?);
        let prefixes = |list: Option<Vec<String>>| list.unwrap_or_default();
        let (linked, reaching) =
            (prefixes(field!(settings.linked)?), prefixes(field!(settings.reaching)?));
        let [sheets, reaching] =
            [&linked, &reaching].map(|list| Vec::from_iter(list.iter().map(String::as_bytes)));
        let settings = Delivery {
            link: Link {
                sheets: &sheets,
                reaching: &reaching,
                in_document: field!(settings.in_document)?,
            },
            destination,
            style_nonce: style_nonce.as_deref(),
            script_nonce: script_nonce.as_deref(),
            frame: frame.as_deref(),
            sign: field!(settings.sign)?,
            always: field!(settings.always)?,
        };
        // SAFETY: `log` holds every string, and Ruby does not run until the result is a copy.
        let delivered = unsafe {
            log::events(log)
                .map(|events| inline::deliver(html.as_slice(), &events, &settings, &pass.0))
        };
        let delivered =
            delivered.ok_or_else(|| errors::argument(ruby, "unknown entry in the log"))?;
        Ok(delivered.map(|bytes| string_like(ruby, html, &bytes)))
    }

    pub fn relabel(ruby: &Ruby, pass: &Self, html: RString, prefix: String, id: String) -> RString {
        string_like(
            ruby,
            html,
            &prefixing::relabel(&copy_bytes(html), prefix.as_bytes(), id.as_bytes(), &pass.0),
        )
    }

    pub fn script_tag(ruby: &Ruby, pass: &Self, javascript: RString) -> RString {
        string_like(ruby, javascript, &inline::script_tag(&copy_bytes(javascript), &pass.0))
    }
}

pub fn may_have_signatures(html: RString) -> bool {
    // SAFETY: only searched.
    inline::may_have_signatures(unsafe { html.as_slice() })
}

pub fn may_have_shadow_root(html: RString) -> bool {
    // SAFETY: only searched.
    inline::may_have_shadow_root(unsafe { html.as_slice() })
}

/// Pairs of prefixes: the outer sheet's, and that of one inside it.
pub fn overrides(
    ruby: &Ruby,
    html: RString,
    log: RArray,
    deep: Vec<String>,
) -> Result<Vec<(String, String)>, Error> {
    let deep = Vec::from_iter(deep.iter().map(String::as_bytes));
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    // SAFETY: `log` holds every string, and Ruby does not run until the result is a copy.
    let found = unsafe {
        log::events(log).map(|events| inline::overrides(html.as_slice(), &events, &deep))
    };
    let found = found.ok_or_else(|| errors::argument(ruby, "unknown entry in the log"))?;
    Ok(found.iter().map(|pair| (text(pair.outer), text(pair.inner))).collect())
}

pub fn may_have_turbo(html: RString) -> bool {
    // SAFETY: only searched.
    inline::may_have_turbo(unsafe { html.as_slice() })
}

/// The prefix, the id and the kind of scoping of each signed style in `html`.
pub fn stored_sheets(ruby: &Ruby, html: RString) -> Result<RArray, Error> {
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    // SAFETY: copied before Ruby runs again.
    let found = inline::stored_sheets(unsafe { html.as_slice() });
    let found = Vec::from_iter(found.map(|it| (text(it.prefix), text(it.id), it.scoping)));
    let all = ruby.ary_new_capa(found.len());
    for (prefix, id, scoping) in found {
        all.push((prefix, id, sheet::scoping_name(ruby, scoping)))?;
    }
    Ok(all)
}
