//! `Native::GlobalRules` and `Native.owners`.

use magnus::{
    Error, RArray, RHash, RModule, RString, Ruby, Symbol, TryConvert, function, method, prelude::*,
};
use scoped_css_core::check::css::{Rule, rules};
use scoped_css_core::check::owners::{self as core, File, Role};

use crate::check::Usage;
use crate::errors;
use crate::fields::{field, fields};

#[magnus::wrap(class = "ScopedCss::Native::GlobalRules", free_immediately)]
struct GlobalRules(Result<Vec<Rule>, usize>);

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("GlobalRules", ruby.class_object())?;
    class.define_singleton_method("read", function!(GlobalRules::read, 1))?;
    class.define_method("sass_at", method!(|it: &GlobalRules| it.0.as_ref().err().copied(), 0))?;
    class.define_method("to_a", method!(GlobalRules::to_a, 0))?;
    native.define_singleton_method("owners", function!(owners, 2))
}

impl GlobalRules {
    fn read(ruby: &Ruby, css: RString) -> Result<Self, Error> {
        rules(&css.to_string()?).map(Self).map_err(|error| errors::from_source(ruby, &error, css))
    }

    fn to_a(ruby: &Ruby, this: &Self) -> RArray {
        let all = this.0.iter().flatten();
        ruby.ary_from_iter(all.map(|it| (it.offset, it.end, it.text.as_str(), it.layer.as_deref())))
    }
}

/// The rules and the usages lie outside Ruby's heap, and the caller's arrays keep them alive.
fn owners(ruby: &Ruby, sheets: RArray, files: RArray) -> Result<RArray, Error> {
    let sheets: Vec<&GlobalRules> =
        sheets.into_iter().map(TryConvert::try_convert).collect::<Result<_, _>>()?;
    let rules = Vec::from_iter(sheets.iter().flat_map(|sheet| sheet.0.iter().flatten()));
    let files: Vec<_> = files
        .into_iter()
        .map(|it| file(ruby, RHash::try_convert(it)?))
        .collect::<Result<_, _>>()?;
    Ok(ruby.ary_from_iter(core::owners(&rules, &files).into_iter().map(|verdict| {
        let rivals = ruby.ary_from_iter(verdict.rivals.iter().map(|it| (it.rule, it.property)));
        fields!(ruby, { kind: ruby.to_symbol(verdict.answer.kind()), message: verdict.answer.to_string(), rivals: rivals })
    })))
}

fn file<'a>(ruby: &Ruby, file: RHash) -> Result<File<'a>, Error> {
    let (role, usage): (Symbol, &Usage) = (field!(file.role)?, field!(file.usage)?);
    let role = match &*role.name()? {
        "template" => Role::Template,
        "helper" => Role::Helper,
        "script" => Role::Script,
        "gem" => Role::Gem,
        "other_gem" => Role::OtherGem,
        "code" => Role::Code,
        _ => return Err(errors::argument(ruby, "unknown role")),
    };
    let helpers: Option<RArray> = field!(file.helpers)?;
    let helpers = helpers.into_iter().flatten().map(|it| Ok(&*<&Usage>::try_convert(it)?.0));
    Ok(File {
        path: field!(file.path)?,
        role,
        home: field!(file.home)?,
        usage: &usage.0,
        helpers: helpers.collect::<Result<_, Error>>()?,
    })
}
