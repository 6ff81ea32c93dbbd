//! The recorded answers: for each question, a number and the two independent engines that agreed on it.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::{Result, at, read_text};

pub(crate) struct Answers {
    path: PathBuf,
    by_question: BTreeMap<String, (u64, String)>,
}

impl Answers {
    /// A missing file has no answers.
    pub(crate) fn read(path: PathBuf) -> Result<Self> {
        let text = if path.exists() { read_text(&path)? } else { String::new() };
        let entry = |(index, line): (usize, &str)| {
            let fields: Vec<_> = line.split('\t').collect();
            match (&fields[..], fields.get(1).and_then(|answer| answer.parse().ok())) {
                (&[question, _, engines], Some(answer)) => Ok((question.to_owned(), (answer, engines.to_owned()))),
                _ => Err(at(&path)(format!("line {}: expected a question, a number and engines", index + 1))),
            }
        };
        let by_question = text.lines().enumerate().skip(1).map(entry).collect::<std::result::Result<_, _>>()?;
        Ok(Self { path, by_question })
    }

    pub(crate) fn get(&self, question: &str) -> Option<u64> {
        self.by_question.get(question).map(|entry| entry.0)
    }

    pub(crate) fn add(&mut self, question: &str, answer: u64, engines: &str) -> Result {
        self.by_question.insert(question.to_owned(), (answer, engines.to_owned()));
        let mut text = "question\tanswer\tagreed_by\n".to_owned();
        text.extend(self.by_question.iter().map(|(question, (answer, by))| format!("{question}\t{answer}\t{by}\n")));
        Ok(std::fs::write(&self.path, text).map_err(at(&self.path))?)
    }
}
