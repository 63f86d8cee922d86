//! `Native::Template`: one reading of an ERB template. Each part is converted when it is asked for.

use magnus::r_hash::ForEach;
use magnus::{Error, RHash, RModule, RString, Ruby, Symbol, function, method, prelude::*};
use scoped_css_core::compile::Scoping;
use scoped_css_core::template::{self as core, Format, Names, Options, Target, Word};

use crate::fields::{field, fields};
use crate::{errors, sheet};

#[magnus::wrap(class = "ScopedCss::Native::Template", free_immediately)]
pub struct Template(pub core::Template);

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let class = native.define_class("Template", ruby.class_object())?;
    class.define_singleton_method("new", function!(Template::new, 2))?;
    class.define_method("css", method!(Template::css, 0))?;
    class.define_method("stretches", method!(Template::stretches, 0))?;
    class.define_method("shared", method!(Template::shared, 0))?;
    class.define_method("scoping", method!(Template::scoping, 0))?;
    class.define_method("document?", method!(Template::is_document, 0))?;
    class.define_method("syntax_error", method!(Template::syntax_error, 0))?;
    class.define_method("passed_classes", method!(Template::passed_classes, 0))?;
    class.define_method("may_pass?", method!(Template::may_pass, 1))?;
    class.define_method("rewrite", method!(Template::rewrite, 1))
}

impl Template {
    fn new(ruby: &Ruby, text: RString, options: RHash) -> Result<Self, Error> {
        let locals: Option<Vec<String>> = field!(options.locals)?;
        let strict_locals: Option<String> = field!(options.strict_locals)?;
        let is_attribute = is(field!(options.scoping)?, "attribute")?;
        let options = Options {
            scoping: if is_attribute { Scoping::Attribute } else { Scoping::Prefix },
            format: if is(field!(options.format)?, "svg")? { Format::Svg } else { Format::Html },
            locals: &locals.unwrap_or_default(),
            strict_locals: strict_locals.as_deref(),
            hints: field!(options.hints)?,
        };
        let template = core::Template::read(text.to_string()?, &options);
        template.map(Self).map_err(|error| errors::from_source(ruby, &error, text))
    }

    fn css(ruby: &Ruby, this: &Self) -> Option<RString> {
        this.0.css.as_ref().map(|css| ruby.str_new(&css.text))
    }

    fn stretches(&self) -> Vec<(usize, usize)> {
        self.0.css.as_ref().map(|css| css.stretches.clone()).unwrap_or_default()
    }

    fn shared(&self) -> Vec<(String, usize)> {
        self.0.css.as_ref().map(|css| css.shared.clone()).unwrap_or_default()
    }

    fn scoping(ruby: &Ruby, this: &Self) -> Symbol {
        sheet::scoping_name(ruby, this.0.scoping)
    }

    fn is_document(&self) -> bool {
        self.0.is_document
    }

    fn syntax_error(ruby: &Ruby, this: &Self) -> Result<Option<RHash>, Error> {
        let Some((offset, message)) = this.0.syntax_error() else { return Ok(None) };
        Ok(Some(fields!(ruby, { offset: offset, message: message })))
    }

    fn passed_classes(&self) -> Vec<String> {
        self.0.passed_classes().filter_map(Word::exact).map(str::to_owned).collect()
    }

    fn may_pass(&self, class: String) -> bool {
        self.0.passed_classes().any(|word| word.could_be(&class))
    }

    fn rewrite(&self, target: RHash) -> Result<String, Error> {
        let (prefix, styles): (Option<String>, Option<RHash>) =
            (field!(target.prefix)?, field!(target.styles)?);
        let mut names = Names { prefix: prefix.unwrap_or_default(), ..Names::default() };
        if let Some(styles) = styles {
            styles.foreach(|name: Symbol, value: String| {
                names.classes.insert(name.name()?.into_owned(), value);
                Ok(ForEach::Continue)
            })?;
        }
        Ok(self.0.rewrite(&Target {
            names,
            root_attribute: field!(target.root_attribute)?,
            local: field!(target.local)?,
            look_up: field!(target.look_up)?,
            is_stripped: field!(target.stripped)?,
        }))
    }
}

fn is(symbol: Option<Symbol>, name: &str) -> Result<bool, Error> {
    Ok(symbol.map(Symbol::name).transpose()?.is_some_and(|found| found == name))
}
