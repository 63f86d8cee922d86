//! Orders sheets so that a child's CSS precedes its parent's, and otherwise as they were printed.

use crate::order::children_first;

pub struct Order {
    /// Each sheet's place.
    pub rank: Vec<usize>,
    /// Each sheet's children, in order. There are no cycles.
    pub children: Vec<Vec<usize>>,
}

impl Order {
    /// `printed` has every sheet once. Where `nesting` contradicts itself, as when a card holds a
    /// dialog that holds a card, the earlier pair wins.
    pub fn new(printed: &[usize], nesting: &[(usize, usize)]) -> Self {
        let mut children = acyclic_children(printed.len(), nesting);
        let mut rank = vec![0; printed.len()];
        printed.iter().enumerate().for_each(|(place, &sheet)| rank[sheet] = place);
        children.iter_mut().for_each(|list| list.sort_unstable_by_key(|&child| rank[child]));

        let ordered = children_first(printed.iter().copied(), &children);
        ordered.into_iter().enumerate().for_each(|(place, sheet)| rank[sheet] = place);
        Self { rank, children }
    }
}

fn acyclic_children(count: usize, nesting: &[(usize, usize)]) -> Vec<Vec<usize>> {
    let mut children = vec![Vec::new(); count];
    let mut has_parent = vec![false; count];
    let mut last_search = vec![usize::MAX; count];
    let mut pending = Vec::new();
    for (search, &(parent, child)) in nesting.iter().enumerate() {
        // Pairs come innermost first, so most parents have no parent yet and need no search.
        pending.clear();
        pending.extend(has_parent[parent].then_some(child));
        while let Some(sheet) = pending.pop_if(|sheet| *sheet != parent) {
            if std::mem::replace(&mut last_search[sheet], search) != search {
                pending.extend_from_slice(&children[sheet]);
            }
        }
        if pending.is_empty() {
            children[parent].push(child);
            has_parent[child] = true;
        }
    }
    children
}
