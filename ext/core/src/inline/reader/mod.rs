//! Reads HTML into a `Page`, in one walk over its tags.

mod ours;

use std::ops::Range;

use super::Signer;
use super::catalog::Catalog;
use super::page::{Container, DOCUMENT, Frame, META_NAME, Page, Region, Within};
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

/// Which frames are regions.
#[derive(Clone, Copy)]
pub struct Frames<'r> {
    /// The id in the request's header.
    pub named: Option<&'r [u8]>,
    /// Whether every other frame that Turbo could find is a region too.
    pub all: bool,
}

/// What holds for the text at one point.
#[derive(Clone, Copy, Default)]
struct Surroundings {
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
    frames: Frames<'r>,
    around: Surroundings,
    /// Open elements, each with the surroundings outside it.
    open: Vec<(Kind, Surroundings)>,
    open_counts: [usize; Kind::ALL.len()],
    /// Styles' sheets and the prefixes they must follow, which may not have been met yet.
    after: Vec<(usize, &'a [u8])>,
    /// A `<meta>` of ours from an earlier pass.
    meta: Range<usize>,
}

pub fn read<'a>(
    html: &'a [u8],
    catalog: &mut Catalog<'a>,
    frames: Frames<'_>,
    signer: &Signer,
) -> Page<'a> {
    let regions = vec![Region { end: html.len(), frame: None, within: Within::Document }];
    let mut reader = Reader {
        page: Page { html, regions, boundaries: vec![(0, Some(DOCUMENT))], ..Page::default() },
        catalog,
        signer,
        frames,
        around: Surroundings::default(),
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
    fn other(&mut self, tag: &Tag<'a>) {
        let kind = Kind::of(tag);
        self.page.has_own_elements |= self.open.is_empty() && kind != Some(Kind::Stream);
        match kind {
            Some(kind) if tag.is_end => self.close(kind, tag.span.clone()),
            Some(kind) if tag.has_children => self.open(kind, tag),
            _ if !self.open.is_empty() => {}
            _ if tag.is_end && tag.is("body") => self.page.regions[DOCUMENT].end = tag.span.start,
            _ if tag.opens("body") => _ = self.page.body_start.get_or_insert(tag.end),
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

    fn open(&mut self, kind: Kind, tag: &Tag<'a>) {
        let outside = self.around;
        self.open.push((kind, outside));
        self.open_counts[kind as usize] += 1;
        self.page.has_turbo |= matches!(kind, Kind::Frame | Kind::Stream);
        let frame = (kind == Kind::Frame && self.frames.all && self.is_in_turbos_reach())
            .then_some(Frame { outer: outside.region, span: tag.span.start..self.page.html.len() });
        let stands_alone = match kind {
            Kind::Frame if frame.is_some() => true,
            Kind::Frame => tag
                .attribute("id")
                .is_some_and(|id| Some(&*unescape(id.value)) == self.frames.named),
            Kind::Template => outside.in_stream || tag.attribute("shadowrootmode").is_some(),
            _ => false,
        };
        if stands_alone {
            self.around =
                Surroundings { region: self.page.regions.len(), ..Surroundings::default() };
            let within = match (kind, self.page.regions[outside.region].within) {
                (Kind::Template, _) if !outside.in_stream => Within::ShadowRoot,
                (Kind::Template, _) => Within::Stream,
                (_, within) => within,
            };
            self.page.regions.push(Region { end: self.page.html.len(), frame, within });
        } else if kind == Kind::Stream {
            self.around.in_stream = true;
        } else if kind == Kind::Noscript {
            self.around.is_pinned = true;
        } else {
            let outer_start = outside
                .container
                .map_or(tag.span.start, |outer| self.page.containers[outer].outer_start);
            self.around.container = Some(self.page.containers.len());
            self.page
                .containers
                .push(Container { span: tag.span.start..self.page.html.len(), outer_start });
        }
        self.note_boundary(tag.span.start);
    }

    /// Whether only frames are around this point.
    fn is_in_turbos_reach(&self) -> bool {
        self.open_counts[Kind::Frame as usize] == self.open.len()
    }

    /// Closes the innermost open element of this kind, and any left open inside it.
    fn close(&mut self, kind: Kind, end_tag: Range<usize>) {
        if self.open_counts[kind as usize] == 0 {
            return;
        }
        while let Some((closed, outside)) = self.open.pop() {
            self.open_counts[closed as usize] -= 1;
            let inside = std::mem::replace(&mut self.around, outside);
            if inside.region != outside.region {
                let region = &mut self.page.regions[inside.region];
                region.end = end_tag.start;
                region.frame.iter_mut().for_each(|frame| frame.span.end = end_tag.end);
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
        self.page.boundaries.push((offset, (!self.around.in_stream).then_some(self.around.region)));
    }

    fn finish(mut self, last_boundary: usize) -> Page<'a> {
        for region in &mut self.page.regions {
            region.end = region.end.min(last_boundary);
            if let Some(frame) = &mut region.frame {
                frame.span.end = frame.span.end.min(last_boundary);
            }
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
