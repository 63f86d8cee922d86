//! A parent's CSS must come after its children's to win over it, inline and in the stylesheet alike.

/// The nodes that `roots` lead to, each once and after its `children`, and otherwise in the order
/// given. A node is an index into `children`. No order can satisfy a cycle, so the link that
/// closes one is ignored.
pub fn children_first(
    roots: impl DoubleEndedIterator<Item = usize>,
    children: &[Vec<usize>],
) -> Vec<usize> {
    let (mut ordered, mut visited) =
        (Vec::with_capacity(children.len()), vec![false; children.len()]);
    // A stack of our own, since a chain can be any length.
    let mut stack = Vec::from_iter(roots.rev().map(|root| (root, false)));
    while let Some((node, children_are_placed)) = stack.pop() {
        if children_are_placed {
            ordered.push(node);
        } else if !std::mem::replace(&mut visited[node], true) {
            stack.push((node, true));
            stack.extend(children[node].iter().rev().map(|&child| (child, false)));
        }
    }
    ordered
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_shared_child_comes_once_and_a_cycle_is_cut_where_it_closes() {
        let children = [vec![3, 2], vec![2], vec![], vec![0], vec![]];
        assert_eq!(super::children_first(0..5, &children), [3, 2, 0, 1, 4]);
    }
}
