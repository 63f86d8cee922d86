//! `Native::Usage` and `Native.check`.

use magnus::{
    ArgList, Error, RArray, RHash, RModule, RString, Ruby, TryConvert, Value, function, method,
    prelude::*,
};
use scoped_css_core::check::{self as core, App, CheckedSheet, FileGroup, Finding};
use scoped_css_core::compile::Options;

use crate::fields::{field, fields};
use crate::template::Template;
use crate::{errors, sheet};

#[magnus::wrap(class = "ScopedCss::Native::Usage", free_immediately)]
struct Usage(core::Usage);

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("Usage", ruby.class_object())?;
    class.define_singleton_method(
        "of_template",
        function!(|it: &Template| Usage(core::Usage::of_template(&it.0)), 1),
    )?;
    class.define_singleton_method(
        "of_ruby",
        function!(|it: String| Usage(core::Usage::of_ruby(&it)), 1),
    )?;
    class.define_singleton_method(
        "of_script",
        function!(|it: String| Usage(core::Usage::of_script(&it)), 1),
    )?;
    class.define_singleton_method(
        "of_other_template",
        function!(|it: String| Usage(core::Usage::of_other_template(&it)), 1),
    )?;
    class.define_singleton_method("union", function!(Usage::union, 1))?;
    class.define_method("names?", method!(|it: &Usage, class: String| it.0.names(&class), 1))?;
    class.define_method("writes?", method!(|it: &Usage, class: String| it.0.writes(&class), 1))?;
    class
        .define_method("scripts?", method!(|it: &Usage, class: String| it.0.scripts(&class), 1))?;
    class.define_method("yields?", method!(|it: &Usage| it.0.yields, 0))?;
    class.define_method("shadow_root?", method!(|it: &Usage| it.0.has_shadow_root, 0))?;
    class.define_method("findings", method!(Usage::findings, 0))?;
    native.define_singleton_method("check", function!(check, 3))
}

impl Usage {
    fn union(usages: RArray) -> Result<Self, Error> {
        Ok(Self(core::Usage::union(Self::all(usages)?)))
    }

    /// These point outside Ruby's heap, and the caller's array keeps them alive.
    fn all<'a>(usages: RArray) -> Result<Vec<&'a core::Usage>, Error> {
        usages.into_iter().map(|usage| Ok(&<&Self>::try_convert(usage)?.0)).collect()
    }

    fn findings(ruby: &Ruby, this: &Self) -> Result<RArray, Error> {
        findings(ruby, &this.0.findings)
    }
}

/// Asks a Ruby object. The core cannot raise, so the first error waits until it is done.
struct RubyApp<'a> {
    ruby: &'a Ruby,
    object: Value,
    failure: Option<Error>,
}

impl RubyApp<'_> {
    fn ask<T: TryConvert + Default>(&mut self, method: &str, arguments: impl ArgList) -> T {
        if self.failure.is_some() {
            return T::default();
        }
        self.object.funcall(method, arguments).unwrap_or_else(|error| {
            self.failure = Some(error);
            T::default()
        })
    }
}

impl App for RubyApp<'_> {
    fn file_with(&mut self, group: FileGroup, class: &str) -> Option<String> {
        let group = self.ruby.to_symbol(match group {
            FileGroup::Scripts => "scripts",
            FileGroup::Helpers => "helpers",
            FileGroup::Children => "children",
            FileGroup::Templates => "templates",
        });
        self.ask("file_with", (group, class))
    }

    fn has_shadow_root(&mut self) -> bool {
        self.ask("shadow_root?", ())
    }

    fn leads_nowhere(&mut self, address: &str) -> bool {
        self.ask("leads_nowhere?", (address,))
    }
}

fn check(ruby: &Ruby, css: RString, options: RHash, app: Value) -> Result<RHash, Error> {
    let (text, path): (String, Option<String>) = (css.to_string()?, field!(options.path)?);
    let renamed: Option<&Usage> = field!(options.renamed)?;
    let checked = CheckedSheet {
        css: &text,
        options: Options {
            keyframes: true,
            confine: sheet::confine(ruby, options)?,
            deep: field!(options.deep)?,
            path: path.as_deref(),
            ..Options::default()
        },
        renamed: renamed.map(|usage| &usage.0),
        owners: &Usage::all(field!(options.owners)?)?,
    };
    let mut app = RubyApp { ruby, object: app, failure: None };
    let outcome = core::check(&checked, &mut app);
    app.failure.map_or(Ok(()), Err)?;
    let outcome = outcome.map_err(|error| errors::from_source(ruby, &error, css))?;
    let in_owners =
        ruby.ary_try_from_iter(outcome.in_owners.iter().map(|it| findings(ruby, it)))?;
    Ok(fields!(ruby, { findings: findings(ruby, &outcome.findings)?, in_owners: in_owners }))
}

fn findings(ruby: &Ruby, findings: &[Finding]) -> Result<RArray, Error> {
    ruby.ary_try_from_iter(findings.iter().map(|finding| {
        Ok(fields!(ruby, { offset: finding.offset, message: finding.problem.to_string() }))
    }))
}
