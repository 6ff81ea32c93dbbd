//! Number systems by name, from `ost`, from the files of a custom base, or built in.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::blocks::Blocks;
use super::home::{Folder, Home};
use crate::algebra::Engine;
use crate::error::{At, ErrorKind, ProveError, Result, invalid};
use crate::numeration::{Base, Custom, InEitherOrder, Order, Origin, Rule, System};
use crate::syntax::command::TrackName;
use crate::tuples::{Track, Tracks};

#[derive(Default)]
pub(super) struct Bases(FxHashMap<String, Arc<Base>>);

impl Bases {
    pub(super) fn system(&mut self, engine: &mut Engine<'_>, home: &Home, name: &str) -> Result<System> {
        let (order, name) = Order::split_name(name);
        if let Some(base) = self.0.get(name) {
            return Ok(System { base: Arc::clone(base), order });
        }
        let base = match (Base::stock(name)?.map(Arc::new), read_custom(engine, home, name)?.map(Arc::new)) {
            // Walnut's folder has files for the stock systems, but their place values give much faster arithmetic.
            (Some(stock), Some(custom)) if agree(engine, &stock, &custom)? => stock,
            (_, Some(base)) | (Some(base), None) => base,
            (None, None) => {
                let message = format!(
                    "there is no number system `{name:.40}`; a custom base needs `{}/msd_{name:.40}_addition.txt` in the home folder",
                    Folder::Bases
                );
                return Err(ProveError::new(ErrorKind::UnknownName, message));
            }
        };
        self.0.insert(name.to_owned(), Arc::clone(&base));
        Ok(System { base, order })
    }

    /// A definition that changes nothing keeps the old base, so that earlier results still share their system.
    pub(super) fn define(&mut self, base: Base) -> Arc<Base> {
        let known = self.0.get(&base.name).cloned().or_else(|| Base::stock(&base.name).ok()?.map(Arc::new));
        let base = known.filter(|known| known.has_places_of(&base)).unwrap_or_else(|| Arc::new(base));
        self.store(&base);
        base
    }

    pub(super) fn store(&mut self, base: &Arc<Base>) {
        self.0.insert(base.name.clone(), Arc::clone(base));
    }
}

fn agree(engine: &mut Engine<'_>, stock: &Arc<Base>, custom: &Arc<Base>) -> Result<bool> {
    let mut graphs = |base: &Arc<Base>| {
        let system = System { base: Arc::clone(base), order: Order::Msd };
        Ok::<_, ProveError>([engine.addition(&system)?, engine.less_than(&system)?].map(|own| own.graph.clone()))
    };
    Ok(stock.digits == custom.digits && graphs(stock)? == graphs(custom)?)
}

fn read_custom(engine: &mut Engine<'_>, home: &Home, name: &str) -> Result<Option<Base>> {
    let mut files = CustomFiles { engine, home, name, digits: None };
    let addition = files.read("_addition", 3)?;
    let Some(digits) = files.digits.as_ref().map(|track| Arc::from(track.digits())) else { return Ok(None) };
    let (valid, less_than, base_change) =
        (files.read("", 1)?, files.read("_less_than", 2)?, files.read("_base_change", 2)?);
    let rule = Rule::Custom(Box::new(Custom { origin: Origin::Files, addition, valid, less_than, base_change }));
    Ok(Some(Base { name: name.to_owned(), digits, rule }))
}

struct CustomFiles<'c, 'a> {
    engine: &'c mut Engine<'a>,
    home: &'c Home,
    name: &'c str,
    /// Known once the adder is read.
    digits: Option<Track>,
}

impl CustomFiles<'_, '_> {
    fn read(&mut self, suffix: &str, track_count: usize) -> Result<InEitherOrder> {
        let mut found = InEitherOrder::default();
        for order in [Order::Msd, Order::Lsd] {
            let Some(file) = self.home.read(Folder::Bases, &format!("{order}_{}{suffix}", self.name))? else {
                continue;
            };
            file.parse(|text| {
                let blocks = Blocks::new(text, &mut self.engine.meter())?;
                let tracks =
                    Tracks::new(blocks.header.iter().map(|name| self.track(name)).collect::<Result<Vec<_>>>()?)?;
                if tracks.len() != track_count {
                    return Err(invalid(format!("expected {track_count} tracks, but found {}", tracks.len())));
                }
                let digits = self.digits.get_or_insert_with(|| tracks[0].clone()).clone();
                if digits.position(0).is_none() || digits.position(1).is_none() {
                    return Err(invalid("the digits of a number system must include 0 and 1"));
                } else if tracks.iter().any(|track| *track != digits) {
                    return Err(invalid(format!(
                        "every track must have the digits {digits}, as the adder's first has"
                    )));
                }
                found.0.push((order, blocks.predicate(self.engine, tracks)?.dfa().clone()));
                Ok(())
            })?;
        }
        Ok(found)
    }

    /// Only the digits matter here. A system that is not built in is taken for the one that is being read.
    fn track(&self, name: &TrackName) -> Result<Track> {
        match name {
            TrackName::Set(digits) => Ok(Track::of_set(digits.clone())),
            TrackName::System(name) => {
                let stock = Base::stock(Order::split_name(&name.text).1).at(name.span)?;
                let track = stock.map(|base| Track::of_set(base.digits.to_vec())).or_else(|| self.digits.clone());
                track.ok_or_else(|| invalid("an adder lists its digits, as in `{0,1}`")).at(name.span)
            }
        }
    }
}
