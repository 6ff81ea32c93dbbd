//! Text from files, which older versions of Walnut wrote in UTF-16.

use std::path::Path;

use nerode_letters::encoding::WideEncoding;

use crate::error::{ErrorKind, ProveError, Result};

pub(crate) fn read_text(path: &Path) -> Result<String> {
    let unreadable = |cause| ProveError::new(ErrorKind::File, format!("cannot read {}: {cause}", path.display()));
    Ok(decode(&std::fs::read(path).map_err(unreadable)?))
}

/// A byte that is no text becomes U+FFFD, which is an error wherever it is not in a comment.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let text = match WideEncoding::detect(bytes) {
        Some(wide) => wide.decode_lossy(bytes),
        None => String::from_utf8_lossy(bytes).into_owned(),
    };
    // Files that were joined keep their byte-order marks.
    text.replace('\u{feff}', "")
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_form_of_unicode_gives_the_same_text() {
        let text = "# φ\neval t \"0=0\";\n";
        for marked in [text.to_owned(), format!("\u{feff}{text}"), text.replace("eval", "\u{feff}eval")] {
            let forms: [Vec<u8>; 5] = [
                marked.bytes().collect(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                marked.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
                marked.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
            ];
            assert_eq!(forms.map(|bytes| super::decode(&bytes)), [text; 5]);
        }
    }
}
