//! foma's runner. It loads libfoma at run time, so the work is timed without files and the harness builds without it.
#![allow(unsafe_code)]

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::ptr::{NonNull, null_mut};

use nerode::Nfa;

use crate::cases::Task;
use crate::options::Job;
use crate::protocol::{Answer, complete_size};
use crate::{Result, exchange, read_text};

const NAMES: [&CStr; 4] = [c"libfoma.so.0", c"libfoma.so", c"libfoma.dylib", c"/opt/homebrew/lib/libfoma.dylib"];

type Handle = *mut c_void;

/// Declares the functions of fomalib.h that are used. Those that compute a net consume their arguments.
macro_rules! library {
    ($($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        struct Foma {
            $($name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
        }

        impl Foma {
            fn load() -> Option<Self> {
                // SAFETY: the names end in a zero byte, each type is that of the header, and the library stays loaded.
                unsafe {
                    let library = NAMES.iter().find_map(|name| NonNull::new(libc::dlopen(name.as_ptr(), libc::RTLD_NOW)))?;
                    let symbol = |name: &str| NonNull::new(libc::dlsym(library.as_ptr(), name.as_ptr().cast()));
                    Some(Self {$(
                        $name: std::mem::transmute::<NonNull<c_void>, unsafe extern "C" fn($($argument),*) $(-> $result)?>(
                            symbol(concat!(stringify!($name), "\0"))?,
                        ),
                    )*})
                }
            }
        }
    };
}

library! {
    fsm_get_library_version_string() -> *const c_char;
    fsm_construct_init(*const c_char) -> Handle;
    fsm_construct_set_initial(Handle, c_int);
    fsm_construct_set_final(Handle, c_int);
    fsm_construct_add_arc(Handle, c_int, c_int, *const c_char, *const c_char);
    fsm_construct_done(Handle) -> Handle;
    fsm_parse_regex(*const c_char, Handle, Handle) -> Handle;
    fsm_copy(Handle) -> Handle;
    fsm_minimize(Handle) -> Handle;
    fsm_minus(Handle, Handle) -> Handle;
    fsm_isempty(Handle) -> c_int;
    fsm_destroy(Handle) -> c_int;
    fsm_read_init(Handle) -> Handle;
    fsm_get_num_states(Handle) -> c_int;
    fsm_get_next_arc(Handle) -> c_int;
    fsm_read_is_final(Handle, c_int) -> c_int;
    fsm_read_done(Handle);
}

/// An automaton that foma allocated. The handle is valid until the value is dropped or given up.
struct Net<'a> {
    foma: &'a Foma,
    handle: Handle,
    letters: usize,
}

impl<'a> Net<'a> {
    fn new(foma: &'a Foma, nfa: &Nfa) -> Result<Self> {
        let names = nfa.alphabet().names().map(|name| Ok(CString::new(format!("s{name}"))?));
        let names = names.collect::<Result<Vec<_>>>()?;
        if c_int::try_from(nfa.state_count()).is_err() || i16::try_from(names.len() + 3).is_err() {
            return Err("too many states or letters for foma".into());
        }
        // SAFETY: the builder lives until `done`, the states are not negative, and foma copies the names.
        let handle = unsafe {
            let builder = (foma.fsm_construct_init)(c"input".as_ptr());
            (foma.fsm_construct_set_initial)(builder, 0);
            for state in nfa.states().filter(|&state| nfa.is_accepting(state)) {
                (foma.fsm_construct_set_final)(builder, state.get() as c_int);
            }
            for step in nfa.transitions() {
                let name = names[step.letter.index()].as_ptr();
                (foma.fsm_construct_add_arc)(
                    builder,
                    step.source.get() as c_int,
                    step.target.get() as c_int,
                    name,
                    name,
                );
            }
            (foma.fsm_construct_done)(builder)
        };
        Ok(Self { foma, handle, letters: names.len() })
    }

    fn parse(foma: &'a Foma, pattern: &CStr) -> Result<Self> {
        // SAFETY: the pattern ends in a zero byte, and the lists of definitions may be null.
        let handle = unsafe { (foma.fsm_parse_regex)(pattern.as_ptr(), null_mut(), null_mut()) };
        if handle.is_null() { Err("foma refuses the pattern".into()) } else { Ok(Self { foma, handle, letters: 256 }) }
    }

    fn give_up(self) -> Handle {
        std::mem::ManuallyDrop::new(self).handle
    }

    /// Determinizes first, if need be.
    fn minimize(self) -> Self {
        let (foma, letters) = (self.foma, self.letters);
        // SAFETY: the handle is valid and is not used again.
        Self { foma, letters, handle: unsafe { (foma.fsm_minimize)(self.give_up()) } }
    }

    fn lies_within(self, other: Self) -> bool {
        let (foma, letters) = (self.foma, self.letters);
        // SAFETY: both handles are valid and are not used again.
        let difference = Self { foma, letters, handle: unsafe { (foma.fsm_minus)(self.give_up(), other.give_up()) } };
        // SAFETY: the handle is valid, and this function only reads it.
        unsafe { (foma.fsm_isempty)(difference.handle) != 0 }
    }

    fn complete_size(&self) -> Result<Answer> {
        let foma = self.foma;
        // SAFETY: the reader lives until `done`, and a net has at least the state 0.
        let (states, moves) = unsafe {
            let reader = (foma.fsm_read_init)(self.handle);
            let moves = (0..).take_while(|_| (foma.fsm_get_next_arc)(reader) != 0).count();
            let is_empty = moves == 0 && (foma.fsm_read_is_final)(reader, 0) == 0;
            let states = if is_empty { 0 } else { (foma.fsm_get_num_states)(reader) };
            (foma.fsm_read_done)(reader);
            (states, moves)
        };
        Ok(complete_size(states.try_into()?, moves, self.letters))
    }
}

impl Clone for Net<'_> {
    fn clone(&self) -> Self {
        // SAFETY: the handle is valid, and copying leaves it so.
        Self { foma: self.foma, letters: self.letters, handle: unsafe { (self.foma.fsm_copy)(self.handle) } }
    }
}

impl Drop for Net<'_> {
    fn drop(&mut self) {
        // SAFETY: the handle is valid and is not used again.
        unsafe { (self.foma.fsm_destroy)(self.handle) };
    }
}

/// `None` if foma is not installed.
pub(super) fn version() -> Option<String> {
    // SAFETY: the function returns a static string.
    Some(unsafe { CStr::from_ptr((Foma::load()?.fsm_get_library_version_string)()) }.to_string_lossy().into_owned())
}

pub(super) fn run(job: &Job) -> Result {
    let foma = &Foma::load().ok_or("cannot load libfoma")?;
    if job.task == Task::Regex {
        let text = read_text(&job.input)?;
        let patterns = text.lines().map(|line| Ok(CString::new(translate(line))?)).collect::<Result<Vec<_>>>()?;
        let compile = |pattern: &CString| Ok(Net::parse(foma, pattern)?.minimize());
        return job.time(|| patterns.iter().collect(), compile, Net::complete_size);
    }
    let nets = exchange::read(&job.input)?.into_iter().map(|nfa| Net::new(foma, &nfa)).collect::<Result<Vec<_>>>()?;
    if job.task == Task::Include {
        let includes = |[left, right]: [Net; 2]| Ok(left.lies_within(right));
        return job.time(|| nets.as_chunks().0.to_vec(), includes, |&holds| Ok(usize::from(holds).into()));
    }
    job.time(|| nets.clone(), |net| Ok(net.minimize()), Net::complete_size)
}

/// Rewrites a pattern in foma's syntax. It covers what the suites use: characters, escaped punctuation, classes that
/// are not negated, groups, alternatives and repetitions.
fn translate(pattern: &str) -> String {
    let (mut characters, mut out) = (pattern.chars(), String::new());
    while let Some(character) = characters.next() {
        let mut until = |end| characters.by_ref().take_while(|&c| c != end).collect::<String>();
        out += &match character {
            '(' => "[".to_owned(),
            ')' => "]".to_owned(),
            '|' | '*' | '+' => character.to_string(),
            '?' => "^{0,1}".to_owned(),
            '{' => match until('}') {
                range if range.contains(',') => format!("^{{{range}}}"),
                count => format!("^{count}"),
            },
            '[' => format!("[{}]", members(&until(']')).iter().map(|c| format!("%{c} ")).collect::<Vec<_>>().join("|")),
            '\\' => format!("%{}", characters.next().unwrap_or('\\')),
            _ => format!("%{character}"),
        };
        out.push(' ');
    }
    out
}

fn members(class: &str) -> Vec<char> {
    let (characters, mut members) = (class.chars().collect::<Vec<_>>(), Vec::new());
    let mut rest = &characters[..];
    loop {
        let (first, last);
        (first, last, rest) = match rest {
            [] => return members,
            ['\\', single, rest @ ..] => (single, single, rest),
            [first, '-', last, rest @ ..] => (first, last, rest),
            [single, rest @ ..] => (single, single, rest),
        };
        members.extend(*first..=*last);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn patterns_become_foma_s() {
        assert_eq!(super::translate(r"(0|[a-b\-])?\.{2}x{1,3}"), "[ %0 | [%a |%b |%- ] ] ^{0,1} %. ^2 %x ^{1,3} ");
    }
}
