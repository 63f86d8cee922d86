//! Finds the strings in JavaScript well enough to gather words from them.

/// The text between quotes, outside comments. A quote in a regular expression misleads it only
/// until the end of that line.
pub fn strings(source: &str) -> impl Iterator<Item = &str> {
    let mut rest = source;
    std::iter::from_fn(move || {
        loop {
            let start = rest.find(['"', '\'', '`', '/'])?;
            let is_apart = rest[..start].chars().next_back().is_none_or(char::is_whitespace);
            let (opening, after) = (rest.as_bytes()[start], &rest[start + 1..]);
            if opening != b'/' {
                let length = string_length(after.as_bytes(), opening);
                rest = after.get(length + 1..).unwrap_or_default();
                return after.get(..length);
            }
            let closing = match after.as_bytes().first() {
                Some(b'/') if is_apart => "\n",
                Some(b'*') if is_apart => "*/",
                _ => "",
            };
            rest = after.split_once(closing)?.1;
        }
    })
}

fn string_length(text: &[u8], quote: u8) -> usize {
    let (mut is_escaped, mut open_braces) = (false, 0_usize);
    for (index, &byte) in text.iter().enumerate() {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' => is_escaped = true,
            // The code in a template literal may hold more template literals.
            b'{' if quote == b'`' && (open_braces > 0 || text[..index].ends_with(b"$")) => {
                open_braces += 1
            }
            b'}' => open_braces = open_braces.saturating_sub(1),
            b'\n' if quote != b'`' => return index,
            _ if byte == quote && open_braces == 0 => return index,
            _ => {}
        }
    }
    text.len()
}
