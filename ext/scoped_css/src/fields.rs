//! Values cross the binding in hashes, by the names that the core's fields have.

/// A symbol that is looked up once for the process.
macro_rules! symbol {
    ($name:expr) => {{
        static ID: magnus::value::LazyId = magnus::value::LazyId::new($name);
        *ID
    }};
}

/// `field!(hash.name)` converts the value, or nil if there is none.
macro_rules! field {
    ($hash:ident . $name:ident) => {
        $hash.lookup($crate::fields::symbol!(stringify!($name)))
    };
}

/// `fields!(ruby, { name: value })` makes a hash.
macro_rules! fields {
    ($ruby:expr, { $($name:ident : $value:expr),* $(,)? }) => {{
        let hash = $ruby.hash_new();
        $(hash.aset($crate::fields::symbol!(stringify!($name)), $value)?;)*
        hash
    }};
}

pub(crate) use {field, fields, symbol};
