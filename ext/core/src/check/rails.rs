//! What the helpers of Rails, Turbo, simple_form and two paginators print. Lists are words with spaces between.

use foldhash::HashSet;

use super::vocabulary::Vocabulary;

const CLASSES: &str =
    "field_with_errors button_to debug_dump trix-content attachment turbo-progress-bar";
const CLASS_STARTS: &str = "attachment- attachment__";

/// The class of the `<span>` that `t` prints for a key that has no translation.
pub const MISSING_TRANSLATION: &str = "translation_missing";

pub const SIMPLE_FORM_FIELDS: &str = "input input_field association";

const SIMPLE_FORM_CLASSES: &str = "simple_form input required optional disabled readonly hint error \
    error_notification field_with_hint field_without_errors string text email url tel password search \
    numeric integer float decimal range boolean checkbox radio radio_buttons check_boxes select \
    grouped_select date time datetime file hidden country time_zone color uuid button btn \
    collection_radio_buttons collection_check_boxes";

const PAGINATION_CLASSES: &str = "pagination pagy nav series-nav info page page-item page-link \
    previous_page next_page prev next current active disabled gap";

/// Helpers that print no element of their own.
const PRINT_TEXT: &str = "t translate l localize h j html_escape escape_javascript pluralize truncate \
    excerpt word_wrap strip_tags cycle dom_id dom_class class_names token_list time_ago_in_words \
    distance_of_time_in_words to_sentence safe_join capture concat content_for provide cache content \
    content_tag tag params flash notice alert styles format local_assigns scoped_css_tags \
    csrf_meta_tags csp_meta_tag stylesheet_link_tag javascript_include_tag javascript_importmap_tags \
    javascript_tag favicon_link_tag turbo_stream";

pub fn prints_class(class: &str) -> bool {
    lists(CLASSES, class) || CLASS_STARTS.split(' ').any(|start| class.starts_with(start))
}

/// Whether a helper among `calls` makes this class, perhaps from one of the file's `symbols`.
pub fn library_prints(calls: &HashSet<String>, symbols: &Vocabulary, class: &str) -> bool {
    let calls_any = |names: &str| names.split(' ').any(|name| calls.contains(name));
    let ends_in_symbol =
        || class.match_indices('_').take(8).any(|(at, _)| symbols.spells_out(&class[at + 1..]));
    let names_form = class.starts_with("new_") || class.starts_with("edit_");
    let paginates = || calls.iter().any(|it| it == "will_paginate" || it.starts_with("pagy"));
    (lists(PAGINATION_CLASSES, class) && paginates())
        || (class == MISSING_TRANSLATION && calls_any("t translate"))
        || (names_form && calls_any("form_for simple_form_for dom_class"))
        || ((calls_any("simple_form_for simple_fields_for") || calls_any(SIMPLE_FORM_FIELDS))
            && (lists(SIMPLE_FORM_CLASSES, class) || ends_in_symbol()))
}

/// Whether this method's positional arguments are text, names or keys, and never classes.
pub fn takes_no_class(method: &str) -> bool {
    let gives_back = "cycle class_names token_list dom_class format concat safe_join";
    (tags(method).is_some() && !lists(gives_back, method)) || lists("render [] dig == !=", method)
}

/// The tags that a helper or a form builder's method may print. `None` for one that is not known.
pub fn tags(helper: &str) -> Option<&'static str> {
    let field = helper.strip_suffix("_tag").unwrap_or(helper);
    // A field with an error is put in a `<div>`.
    Some(match field {
        "link_to"
        | "mail_to"
        | "phone_to"
        | "sms_to"
        | "link_to_if"
        | "link_to_unless"
        | "link_to_unless_current" => "a",
        "button_to" => "form button input",
        "form_with" | "form_for" | "form" => "form input",
        "fields_for" | "fields" | "submit" => "input",
        "image_submit" | "check_box" | "checkbox" | "radio_button" => "input div",
        "button" => "button",
        "label" => "label div",
        "text_area" | "textarea" => "textarea div",
        "field_set" | "fieldset" => "fieldset legend",
        "collection_check_boxes" | "collection_checkboxes" | "collection_radio_buttons" => {
            "input label div"
        }
        "image" => "img",
        "picture" => "picture source img",
        "video" => "video source",
        "audio" => "audio source",
        "time" => "time",
        "highlight" => "mark",
        "debug" => "pre code",
        "turbo_frame" => "turbo-frame",
        "turbo_stream_from" => "turbo-cable-stream-source",
        _ if field.ends_with("_field") => "input div",
        _ if field.contains("select") => "select option optgroup input div",
        _ if lists(PRINT_TEXT, helper) || helper.starts_with("number_") => "",
        _ if ["_path", "_url", "?"].iter().any(|end| helper.ends_with(end)) => "",
        _ => return None,
    })
}

/// A field gets an id that ends in its name, and a frame one from its arguments.
pub fn makes_id(helper: &str) -> bool {
    let tags = tags(helper).unwrap_or_default();
    helper != "button_to" && ["input", "textarea", "turbo-frame"].iter().any(|tag| lists(tags, tag))
}

/// The elements that a browser adds around this one or in it, where the HTML leaves them out.
pub fn implied_by(tag: &str) -> &'static str {
    match tag {
        "table" => "tbody",
        "col" => "colgroup",
        "td" | "th" => "tr",
        _ => "",
    }
}

pub fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
