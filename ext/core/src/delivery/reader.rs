//! Reads HTML into a `Page`, in one walk over its tags.

use std::ops::Range;

use super::catalog::Catalog;
use super::mark::Parts;
use super::page::{Container, DOCUMENT, Found, META_NAME, Page, Region, Script};
use super::{Signer, may_have_marks};
use crate::html::{Tag, Tags, unescape};
use crate::prefix;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Frame,
    Stream,
    Template,
    Svg,
    Noscript,
}

impl Kind {
    const ALL: [(Self, &str); 5] = [
        (Self::Frame, "turbo-frame"),
        (Self::Stream, "turbo-stream"),
        (Self::Template, "template"),
        (Self::Svg, "svg"),
        (Self::Noscript, "noscript"),
    ];

    fn of(tag: &Tag<'_>) -> Option<Self> {
        Self::ALL.iter().find(|(_, name)| tag.is(name)).map(|(kind, _)| *kind)
    }
}

/// What holds for the text at one point.
#[derive(Clone, Copy, Default)]
struct Position {
    region: usize,
    container: Option<usize>,
    is_pinned: bool,
    /// In a `<turbo-stream>`, outside its template.
    in_stream: bool,
}

struct Reader<'a, 'r> {
    page: Page<'a>,
    catalog: &'r mut Catalog<'a>,
    signer: &'r Signer,
    requested_frame: Option<&'r [u8]>,
    position: Position,
    /// Open elements, each with the position outside it.
    open: Vec<(Kind, Position)>,
    open_counts: [usize; Kind::ALL.len()],
    /// Styles' sheets and the prefixes they must follow, which may not have been met yet.
    after: Vec<(usize, &'a [u8])>,
    /// A `<meta>` of ours from an earlier pass.
    meta: Range<usize>,
}

pub fn read<'a>(
    html: &'a [u8],
    catalog: &mut Catalog<'a>,
    requested_frame: Option<&[u8]>,
    signer: &Signer,
) -> Page<'a> {
    let regions = vec![Region { end: html.len() }];
    let mut reader = Reader {
        page: Page { html, regions, boundaries: vec![(0, Some(DOCUMENT))], ..Page::default() },
        catalog,
        signer,
        requested_frame,
        position: Position::default(),
        open: Vec::new(),
        open_counts: Default::default(),
        after: Vec::new(),
        meta: 0..0,
    };
    let mut tags = Tags::new(html);
    // The input may end inside a tag, a comment or a script, where no style can be appended.
    let mut last_boundary = 0;
    while let Some(tag) = tags.next() {
        last_boundary = if tag.is_cut_off { tag.span.start } else { tag.end };
        if !tag.opens("style") {
            reader.other(&tag);
            if reader.is_all_there_is(&tag) {
                break;
            }
        } else if let Some(end) = reader.style(&tag) {
            last_boundary = end;
            tags.resume_at(end);
        }
    }
    reader.finish(last_boundary)
}

impl<'a> Reader<'a, '_> {
    /// Returns where the element ends, if it is ours.
    fn style(&mut self, tag: &Tag<'a>) -> Option<usize> {
        let parts = Parts::of(self.page.html, tag);
        let known = self.catalog.recognize(&parts.content);
        let (style, unclosed_length) = match (known, &parts.mark) {
            (Some((style, None)), _) => (style, None),
            (_, Some(mark)) if self.signer.verifies("style", mark, &parts.content) => {
                (self.catalog.admit(mark, parts.content), None)
            }
            (Some(unclosed), _) => unclosed,
            _ => return None,
        };
        let span =
            tag.span.start..unclosed_length.map_or(tag.end, |length| tag.text.start + length);
        let Position { region, container, is_pinned, .. } = self.position;
        let is_plain = parts.mark.is_none() && span.end > tag.text.end;
        self.page.has_marks |= parts.mark.is_some();
        self.after.push((self.catalog.styles[style].sheet, parts.after));
        self.leave_out(span.clone());
        self.page.found.push(Found {
            style,
            span: span.clone(),
            region,
            container,
            is_pinned,
            is_plain,
            nonce: parts.nonce,
        });
        Some(span.end)
    }

    fn other(&mut self, tag: &Tag<'a>) {
        let kind = Kind::of(tag);
        self.page.has_own_elements |= self.open.is_empty() && kind != Some(Kind::Stream);
        match kind {
            Some(kind) if tag.is_end => self.close(kind, tag.span.clone()),
            Some(kind) if tag.has_children => self.open(kind, tag),
            _ if !self.open.is_empty() => {}
            _ if tag.is_end && tag.is("body") => self.page.regions[DOCUMENT].end = tag.span.start,
            _ if self.page.script.is_some() => {}
            _ if tag.opens("script") => self.script(tag),
            _ if tag.opens("meta")
                && tag.attribute("name").is_some_and(|name| name.value == META_NAME.as_bytes()) =>
            {
                self.meta = tag.span.clone();
            }
            _ => {}
        }
    }

    /// Whether this is our script, on a page that has none of our styles.
    fn is_all_there_is(&self, tag: &Tag<'a>) -> bool {
        self.catalog.sheets.is_empty()
            && self.page.script.as_ref().is_some_and(|script| script.span.end == tag.end)
            && !may_have_marks(&self.page.html[tag.end..])
    }

    fn script(&mut self, tag: &Tag<'a>) {
        let Parts { content, mark: Some(mark), .. } = Parts::of(self.page.html, tag) else {
            return;
        };
        if self.signer.verifies("script", &mark, &content) {
            let start =
                if self.meta.end == tag.span.start { self.meta.start } else { tag.span.start };
            self.leave_out(start..tag.end);
            self.page.has_marks = true;
            self.page.script = Some(Script { span: start..tag.end, mark, content });
        }
    }

    fn open(&mut self, kind: Kind, tag: &Tag<'a>) {
        let outside = self.position;
        self.open.push((kind, outside));
        self.open_counts[kind as usize] += 1;
        self.page.has_turbo |= matches!(kind, Kind::Frame | Kind::Stream);
        let stands_alone = match kind {
            Kind::Frame => tag
                .attribute("id")
                .is_some_and(|id| Some(&*unescape(id.value)) == self.requested_frame),
            Kind::Template => outside.in_stream || tag.attribute("shadowrootmode").is_some(),
            _ => false,
        };
        if stands_alone {
            self.position = Position { region: self.page.regions.len(), ..Position::default() };
            self.page.regions.push(Region { end: self.page.html.len() });
        } else if kind == Kind::Stream {
            self.position.in_stream = true;
        } else if kind == Kind::Noscript {
            self.position.is_pinned = true;
        } else {
            let outer_start = outside
                .container
                .map_or(tag.span.start, |outer| self.page.containers[outer].outer_start);
            self.position.container = Some(self.page.containers.len());
            self.page
                .containers
                .push(Container { span: tag.span.start..self.page.html.len(), outer_start });
        }
        self.note_boundary(tag.span.start);
    }

    /// Closes the innermost open element of this kind, and any left open inside it.
    fn close(&mut self, kind: Kind, end_tag: Range<usize>) {
        if self.open_counts[kind as usize] == 0 {
            return;
        }
        while let Some((closed, outside)) = self.open.pop() {
            self.open_counts[closed as usize] -= 1;
            let inside = std::mem::replace(&mut self.position, outside);
            if inside.region != outside.region {
                self.page.regions[inside.region].end = end_tag.start;
            } else if let Some(container) =
                inside.container.filter(|_| inside.container != outside.container)
            {
                self.page.containers[container].span.end = end_tag.end;
            }
            if closed == kind {
                break;
            }
        }
        self.note_boundary(end_tag.end);
    }

    fn leave_out(&mut self, span: Range<usize>) {
        self.page.boundaries.push((span.start, None));
        self.note_boundary(span.end);
    }

    /// A stream's own tag may name a class as its target, which needs no CSS.
    fn note_boundary(&mut self, offset: usize) {
        self.page
            .boundaries
            .push((offset, (!self.position.in_stream).then_some(self.position.region)));
    }

    fn finish(mut self, last_boundary: usize) -> Page<'a> {
        for region in &mut self.page.regions {
            region.end = region.end.min(last_boundary);
        }
        for (parent, children) in self.after {
            for (_, child) in prefix::find_all(children) {
                if let Some(child) = self.catalog.sheet_with(child) {
                    self.catalog.link(parent, child);
                }
            }
        }
        self.page
    }
}
