// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{AutomatonRef, Budget, Error, LabelledNfa, Mealy, Moore, StateId};
use nerode_draw::{Figure, Oversize};
use nerode_letters::{Letters};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::Into, fmt::Debug, fmt::Display, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::Fn, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, string::String};
fn AutomatonRef<'a>(x: nerode_draw::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
fn Budget(x: nerode_draw::Budget) -> nerode_core::Budget { x }
fn Dfa(x: nerode_draw::Dfa) -> nerode_core::Dfa { x }
fn Error(x: nerode_draw::Error) -> nerode_core::Error { x }
fn Figure_new<'a>(a: impl Into<AutomatonRef<'a>>) -> Figure<'a> { Figure::new(a) }
fn Figure_letters<'a>(a: Figure<'a>, b: &Letters) -> Figure<'a> { Figure::letters(a, b) }
fn Figure_state_names<'a>(a: Figure<'a>, b: impl Fn(StateId) -> String + 'a) -> Figure<'a> { Figure::state_names(a, b) }
fn Figure_moore<'a, O>(a: &'a Moore<O>) -> Figure<'a> where O: Display { Figure::moore::<O>(a) }
fn Figure_mealy<'a, O>(a: &'a Mealy<O>) -> Figure<'a> where O: Clone + Display { Figure::mealy::<O>(a) }
fn Figure_rules<'a, L>(a: &'a LabelledNfa<L>) -> Figure<'a> where L: Display { Figure::rules::<L>(a) }
fn Figure_oversize(a: &Figure<'_>) -> Option<Oversize> { Figure::oversize(a) }
fn Figure_svg(a: &Figure<'_>, b: &Budget) -> Result<String, Error> { Figure::svg(a, b) }
fn Figure_traits_0<'a>(x: Figure<'a>) -> impl Unpin { x }
fn Figure_traits_1<'this>(x: Figure<'this>) -> impl Debug + Display { x }
fn LabelledNfa<L>(x: nerode_draw::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
fn Letters(x: nerode_draw::Letters) -> nerode_letters::Letters { x }
fn Mealy<O>(x: nerode_draw::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn Moore<O>(x: nerode_draw::Moore<O>) -> nerode_core::Moore<O> { x }
fn Nfa(x: nerode_draw::Nfa) -> nerode_core::Nfa { x }
fn Oversize_shape(x: Oversize) { match x { Oversize::States(a) => { let a: usize = a; let _ = Oversize::States(a); } Oversize::Arrows(a) => { let a: usize = a; let _ = Oversize::Arrows(a); } _ => {} } }
fn Oversize_traits_0(x: Oversize) -> impl Clone + Copy + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn StateId(x: nerode_draw::StateId) -> nerode_core::StateId { x }
