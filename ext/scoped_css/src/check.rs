//! `Native::Usage` and `Native.check`.

use std::sync::Arc;

use magnus::{
    ArgList, Error, RArray, RHash, RModule, RString, Ruby, Symbol, TryConvert, Value, function,
    method, prelude::*,
};
use scoped_css_core::check::{self as core, App, CheckedSheet, FileGroup, Finding, Way};

use crate::fields::{field, fields};
use crate::template::Template;
use crate::{errors, sheet};

/// A check calls back into Ruby while it reads usages, so it holds an `Arc` of each and relies on
/// no Ruby object to keep them alive.
#[magnus::wrap(class = "ScopedCss::Native::Usage", free_immediately)]
pub struct Usage(pub Arc<core::Usage>);

const WAYS: [(Way, &str); 15] = [
    (Way::Named, "named"),
    (Way::Scripted, "scripted"),
    (Way::Written, "written"),
    (Way::Set, "set"),
    (Way::Created, "created"),
    (Way::Passed, "passed"),
    (Way::Quoted, "quoted"),
    (Way::Lent, "lent"),
    (Way::Tag, "tag"),
    (Way::Id, "id"),
    (Way::SetId, "set_id"),
    (Way::Key, "key"),
    (Way::Outermost, "outermost"),
    (Way::Inner, "inner"),
    (Way::InBlock, "in_block"),
];

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("Usage", ruby.class_object())?;
    macro_rules! from_text {
        ($($name:ident),*) => {$(
            let read = function!(|text: String| Usage(core::Usage::$name(&text).into()), 1);
            class.define_singleton_method(stringify!($name), read)?;
        )*};
    }
    from_text!(of_ruby, of_script, of_other_template, of_markup);
    class.define_singleton_method("of_template", function!(Usage::of_template, 1))?;
    class.define_singleton_method("of_phlex", function!(Usage::of_phlex, 3))?;
    class.define_singleton_method("of_library", function!(Usage::of_library, 2))?;
    class.define_singleton_method("union", function!(Usage::union, 1))?;
    class.define_singleton_method("of_methods", function!(Usage::of_methods, 1))?;
    class.define_method("has?", method!(Usage::has, 2))?;
    class.define_method(
        "calls",
        method!(|it: &Usage| Vec::from_iter(it.0.calls().map(str::to_owned)), 0),
    )?;
    class.define_method("partials", method!(|it: &Usage| it.0.renders.partials.clone(), 0))?;
    class.define_method("components", method!(|it: &Usage| it.0.renders.components.clone(), 0))?;
    class.define_method("computed", method!(|it: &Usage| it.0.renders.computed, 0))?;
    class.define_method("superclasses", method!(|it: &Usage| it.0.superclasses.clone(), 0))?;
    class.define_method("reads_styles?", method!(|it: &Usage| it.0.reads_styles, 0))?;
    class.define_method(
        "guests",
        method!(|it: &Usage| Vec::from(it.0.guests().map(<[_]>::to_vec)), 0),
    )?;
    class.define_method("yields?", method!(|it: &Usage| it.0.yields, 0))?;
    class.define_method("shadow_root?", method!(|it: &Usage| it.0.has_shadow_root, 0))?;
    class.define_method("findings", method!(Usage::findings, 0))?;
    native.define_singleton_method("check", function!(check, 3))
}

impl Usage {
    fn of_template(template: &Template) -> Self {
        Self(core::Usage::of_template(&template.0).into())
    }

    fn of_phlex(source: String, tags: Vec<String>, unknown: Vec<String>) -> Self {
        Self(core::Usage::of_phlex(&source, tags, unknown).into())
    }

    fn of_library(source: String, is_own: bool) -> Self {
        Self(core::Usage::of_library(&source, is_own).into())
    }

    fn of_methods(ruby: &Ruby, source: String) -> RArray {
        let methods = core::Usage::of_methods(&source).into_iter();
        ruby.ary_from_iter(methods.map(|(name, usage)| (name, Self(usage.into()))))
    }

    fn has(ruby: &Ruby, this: &Self, way: Symbol, name: String) -> Result<bool, Error> {
        let way = way.name()?;
        let unknown = || Error::new(ruby.exception_arg_error(), format!("unknown way: {way}"));
        let (way, _) = WAYS.iter().find(|(_, known)| *known == way).ok_or_else(unknown)?;
        Ok(this.0.has(*way, &name))
    }

    fn union(usages: RArray) -> Result<Self, Error> {
        Ok(Self(core::Usage::union(Self::all(usages)?.iter().map(Arc::as_ref)).into()))
    }

    fn all(usages: RArray) -> Result<Vec<Arc<core::Usage>>, Error> {
        usages.into_iter().map(|usage| Ok(<&Self>::try_convert(usage)?.0.clone())).collect()
    }

    fn findings(ruby: &Ruby, this: &Self) -> Result<RArray, Error> {
        findings(ruby, &this.0.findings)
    }
}

/// Asks a Ruby object. The core cannot raise, so the first error waits until it is done.
/// Ruby is not called in between, since that could overwrite the state of a `throw` or a killed thread.
struct RubyApp<'a> {
    ruby: &'a Ruby,
    object: Value,
    failure: Option<Error>,
}

impl RubyApp<'_> {
    fn ask<T: TryConvert + Default, A: ArgList>(
        &mut self,
        method: &str,
        arguments: impl FnOnce(&Ruby) -> A,
    ) -> T {
        if self.failure.is_some() {
            return T::default();
        }
        self.object.funcall(method, arguments(self.ruby)).unwrap_or_else(|error| {
            self.failure = Some(error);
            T::default()
        })
    }
}

impl App for RubyApp<'_> {
    fn file_with(&mut self, group: FileGroup, way: Way, name: &str) -> Option<String> {
        let group = match group {
            FileGroup::Scripts => "scripts",
            FileGroup::Helpers => "helpers",
            FileGroup::Children => "children",
            FileGroup::Rendered => "rendered",
            FileGroup::Templates => "templates",
            FileGroup::Others => "others",
            FileGroup::Guests => "guests",
            FileGroup::Callers => "callers",
            FileGroup::SetUp => "set_up",
            FileGroup::Translations => "translations",
            FileGroup::Images => "images",
        };
        let (_, way) = WAYS.iter().find(|(known, _)| *known == way)?;
        self.ask("file_with", |ruby| (ruby.to_symbol(group), ruby.to_symbol(way), name))
    }

    fn templates_with(&mut self, class: &str) -> Vec<String> {
        self.ask("templates_with", |_| (class,))
    }

    fn is_in_gem(&mut self, path: &str) -> bool {
        self.ask("in_gem?", |_| (path,))
    }

    fn defines(&mut self, method: &str) -> bool {
        self.ask("defines?", |_| (method,))
    }

    fn has_caller(&mut self) -> bool {
        self.ask("caller?", |_| ())
    }

    fn has_shadow_root(&mut self) -> bool {
        self.ask("shadow_root?", |_| ())
    }

    fn leads_nowhere(&mut self, address: &str) -> bool {
        self.ask("leads_nowhere?", |_| (address,))
    }
}

fn check(ruby: &Ruby, css: RString, options: RHash, app: Value) -> Result<RHash, Error> {
    let (text, path): (String, Option<String>) = (css.to_string()?, field!(options.path)?);
    let renamed = field!(options.renamed).map(|it: Option<&Usage>| it.map(|it| it.0.clone()))?;
    let owners = Usage::all(field!(options.owners)?)?;
    let helpers = Usage::all(field!(options.helpers)?)?;
    let checked = CheckedSheet {
        css: &text,
        options: sheet::reading(ruby, options, path.as_deref())?,
        renamed: renamed.as_deref(),
        owners: &Vec::from_iter(owners.iter().map(Arc::as_ref)),
        helpers: &Vec::from_iter(helpers.iter().map(Arc::as_ref)),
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
        Ok(fields!(ruby, { offset: finding.offset, message: finding.problem.to_string(), warning: finding.is_warning }))
    }))
}
