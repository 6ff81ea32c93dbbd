//! Looking names up. A file is read when its name is first used.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::bases::Bases;
use super::blocks::Blocks;
use super::home::{Folder, Home};
use super::outdated::Outdated;
use super::stock;
use crate::algebra::Engine;
use crate::counts::Counted;
use crate::error::{At, ErrorKind, ProveError, Result};
use crate::formula::Vocabulary;
use crate::morphism::Morphism;
use crate::numeration::{Base, Order, System};
use crate::syntax::command::TrackName;
use crate::syntax::cursor::Cursor;
use crate::transducer::Transducer;
use crate::tuples::{Machine, Track, Tracks};

#[derive(Default)]
pub(crate) struct Library {
    pub(crate) home: Home,
    pub(crate) outdated: Outdated,
    bases: Bases,
    predicates: FxHashMap<String, Arc<Machine>>,
    words: FxHashMap<String, Arc<Machine>>,
    pub(crate) counts: FxHashMap<String, Counted>,
    pub(crate) morphisms: FxHashMap<String, Morphism>,
    pub(crate) macros: FxHashMap<String, String>,
}

fn unknown(kind: &str, name: &str, hint: &str) -> ProveError {
    ProveError::new(ErrorKind::UnknownName, format!("there is no {kind} `{name:.60}`{hint}"))
}

impl Library {
    pub(crate) fn store(&mut self, name: &str, machine: &Arc<Machine>) {
        let shelf = if machine.graph.is_word() { &mut self.words } else { &mut self.predicates };
        shelf.insert(name.to_owned(), Arc::clone(machine));
    }

    pub(crate) fn define_base(&mut self, base: Base) -> Arc<Base> {
        self.bases.define(base)
    }

    pub(crate) fn store_base(&mut self, base: &Arc<Base>) {
        self.bases.store(base);
    }

    /// Counts share their names with predicates.
    pub(crate) fn count(&self, name: &str) -> Option<&Counted> {
        self.counts.get(name).inspect(|_| self.outdated.note_use(Folder::Predicates, name))
    }

    pub(crate) fn tracks(&mut self, engine: &mut Engine<'_>, names: &[TrackName]) -> Result<Tracks> {
        let track = |name: &TrackName| match name {
            TrackName::Set(digits) => Ok(Track::of_set(digits.clone())),
            TrackName::System(name) => Ok(Track::of_system(&self.system(engine, &name.text).at(name.span)?)),
        };
        Tracks::new(names.iter().map(track).collect::<Result<Vec<_>>>()?)
    }

    fn read<T>(
        &mut self,
        engine: &mut Engine<'_>,
        (folder, name): (Folder, &str),
        make: impl FnOnce(&Blocks<'_>, &mut Engine<'_>, Tracks) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some(file) = self.home.read(folder, name)? else { return Ok(None) };
        file.parse(|text| {
            let blocks = Blocks::new(text, &mut engine.meter())?;
            let tracks = self.tracks(engine, &blocks.header)?;
            make(&blocks, engine, tracks).map(Some)
        })
    }

    pub(crate) fn morphism(&self, name: &str) -> Result<Morphism> {
        self.outdated.note_use(Folder::Morphisms, name);
        if let Some(known) = self.morphisms.get(name) {
            return Ok(known.clone());
        }
        let file = self.home.read(Folder::Morphisms, name)?.ok_or_else(|| unknown("morphism", name, ""))?;
        file.parse(|text| Morphism::parse(Cursor::whole(&without_comments(text))))
    }

    pub(crate) fn macro_text(&self, name: &str) -> Result<String> {
        self.outdated.note_use(Folder::Macros, name);
        if let Some(known) = self.macros.get(name) {
            return Ok(known.clone());
        }
        let file = self.home.read(Folder::Macros, name)?.ok_or_else(|| unknown("macro", name, ""))?;
        file.parse(|text| Ok(text.trim_end_matches(['\n', '\r']).to_owned()))
    }

    pub(crate) fn transducer(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<Transducer> {
        let read = self.read(engine, (Folder::Transducers, name), |blocks, engine, tracks| {
            blocks.transducer(&tracks, &mut engine.meter())
        })?;
        read.or_else(|| stock::transducer(name)).ok_or_else(|| unknown("transducer", name, ""))
    }
}

/// The text with blanks for its comment lines.
fn without_comments(text: &str) -> String {
    let blanked =
        |line: &str| if line.trim_start().starts_with('#') { " ".repeat(line.len()) } else { line.to_owned() };
    text.split_inclusive('\n').map(blanked).collect()
}

impl Vocabulary for Library {
    fn system(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<System> {
        self.outdated.note_use(Folder::Bases, Order::split_name(name).1);
        self.bases.system(engine, &self.home, name)
    }

    fn predicate(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<Arc<Machine>> {
        self.outdated.note_use(Folder::Predicates, name);
        if let Some(known) = self.predicates.get(name) {
            return Ok(Arc::clone(known));
        }
        let read =
            self.read(engine, (Folder::Predicates, name), |blocks, engine, tracks| blocks.predicate(engine, tracks))?;
        let is_word = self.words.contains_key(name) || stock::word(name)?.is_some();
        let machine =
            read.ok_or_else(|| unknown("predicate", name, if is_word { "; that is the name of a word" } else { "" }))?;
        self.store(name, &machine);
        Ok(machine)
    }

    fn word(&mut self, engine: &mut Engine<'_>, name: &str) -> Result<Arc<Machine>> {
        self.outdated.note_use(Folder::Words, name);
        if let Some(known) = self.words.get(name) {
            return Ok(Arc::clone(known));
        }
        let read = self.read(engine, (Folder::Words, name), |blocks, engine, tracks| blocks.word(engine, tracks))?;
        let machine = match (read, stock::word(name)?) {
            (Some(machine), _) => machine,
            (None, Some((tracks, build))) => {
                // The spans of these names are not in the script.
                let tracks = self.tracks(engine, &tracks).map_err(ProveError::without_span)?;
                build(engine, tracks)?
            }
            (None, None) if self.predicates.contains_key(name) => {
                return Err(unknown("word", name, "; that is the name of a predicate, which is written with `$`"));
            }
            (None, None) => return Err(unknown("word", name, "")),
        };
        self.store(name, &machine);
        Ok(machine)
    }
}
