//! Walnut's tracks and number systems.

use nerode_core::support::Meter;
use nerode_core::{Budget, Phase};
use nerode_formats::{Change, ErrorKind, Format, WriteOptions, align, read};

use crate::support::{NOTHING, assert_fails, assert_language, equivalent, load, regex, sample, save, save_with, warns};

fn header(document: &nerode_formats::Document) -> String {
    save_with(document, Format::Walnut, WriteOptions::new()).0.lines().next().unwrap().to_owned()
}

#[test]
fn tracks() {
    let document = load("{-1,1} lsd_3\n0 0\n* 2 -> 1\n1 1\n-1 * -> 1\n");
    assert_eq!(document.letters().alphabet().len(), 6);
    assert!(document.accepts("[1,2] [-1, 0]").unwrap() && !document.accepts("[1,2] [1,0]").unwrap());
    assert!(save(&document, Format::Walnut).starts_with(b"{-1,1} lsd_3\n"));
    assert_eq!(save(&load("true"), Format::Walnut), b"true\n");
    assert_language(&load("false"), NOTHING);
    assert!(warns(&load("msd_own\n0 1\n2 -> 0\n"), "not known"));
    assert_fails(read("msd_own\n0 1\n* -> 0\n"), ErrorKind::Unsupported, "not known");
    let other_base = load("{-1,1} msd_3\n0 1\n");
    assert_fails(
        nerode_formats::align(&[&document, &other_base], &Default::default()),
        ErrorKind::Incompatible,
        "msd_3",
    );
}

/// Found by fuzzing.
#[test]
fn a_number_system_that_walnut_would_misread_is_written_as_its_digits() {
    let json = String::from_utf8(sample("version1-tracks.json")).unwrap();
    for (system, header) in [("msd_fib", "msd_fib "), ("msg_fib", "{0,1} "), ("msd_1", "{0,1} "), ("true", "{0,1} ")] {
        let document = load(json.replace("msd_fib", system));
        let text = save(&document, Format::Walnut);
        assert!(text.starts_with(header.as_bytes()) && equivalent(&document, &load(text)), "{system}");
    }
}

#[test]
fn short_headers_and_touching_digits() {
    for (short, full) in
        [("lsd2", "lsd_2"), ("3", "msd_3"), ("fib lsdneg_2", "msd_fib lsd_neg_2"), ("{- 1,+1}{0}", "{-1,1} {0}")]
    {
        assert_eq!(header(&load(format!("{short}\n\n0 0\n"))), full);
    }
    let touching = load("{-1,1} {-1,1}\n0 0\n-1-1 -> 1\n+1* -> 0\n1 1\n");
    assert!(touching.accepts("[1,-1] [1,1] [-1,-1]").unwrap() && !touching.accepts("[-1,1]").unwrap());
}

#[test]
fn the_number_system_outlives_changes_of_letters() {
    let (budget, fibonacci) = (Budget::new(), load("msd_fib\n0 1\n0 -> 0\n1 -> 0\n"));
    for other in [load("{0,1}\n0 1\n"), load("1,0->0\n"), regex("1*")] {
        let aligned = align(&[&other, &fibonacci], &budget).unwrap();
        assert_eq!(
            header(&nerode_formats::Document::from(aligned.nfas()[0].clone()).with_letters(aligned.letters())),
            "msd_fib"
        );
    }
    assert_eq!(header(&fibonacci.relabel(&[Change::Hide("0")], &budget).unwrap()), "msd_fib");
    assert_eq!(header(&fibonacci.relabel(&[Change::Rename("0", "5")], &budget).unwrap()), "{1,5}");
    assert_eq!(
        load("msd_fib lsd_3 {0}\n0 1\n").letters().reversed().dimensions(),
        ["lsd_fib{0,1}", "msd_3{0,1,2}", "{0}"]
    );
}

#[test]
fn valid_representations_are_the_greedy_ones() {
    let valid = |header: &str| {
        let letters = load(format!("{header}\n0 1\n")).letters().clone();
        (letters.valid_words(&mut Meter::new(&Budget::new(), Phase::Prepare)).unwrap(), letters)
    };
    let systems: [(_, &[u32]); 4] = [
        ("fib", &[13, 8, 5, 3, 2, 1]),
        ("trib", &[24, 13, 7, 4, 2, 1]),
        ("nara", &[9, 6, 4, 3, 2, 1]),
        ("pell", &[70, 29, 12, 5, 2, 1]),
    ];
    for (name, places) in systems {
        let [msd, lsd] = ["msd", "lsd"].map(|order| valid(&format!("{order}_{name}")).0.unwrap());
        let base = msd.alphabet().len() as u32;
        for code in 0..base.pow(5) {
            let digits: Vec<_> = (0..5).map(|position| code / base.pow(position) % base).collect();
            // What follows a place is worth less than that place.
            let worth = |from: usize| {
                digits[from..].iter().zip(&places[from + 1..]).map(|(digit, place)| digit * place).sum::<u32>()
            };
            let is_greedy = (0..5).all(|from| worth(from) < places[from]);
            let word = digits.iter().map(u32::to_string);
            assert_eq!([msd.accepts(word.clone()), lsd.accepts(word.rev())], [is_greedy; 2], "{name} {digits:?}");
        }
    }
    let pairs = valid("msd_fib msd_2").0.unwrap();
    assert!(pairs.accepts(["1_1", "0_1"]) && !pairs.accepts(["1_0", "1_0"]));
    assert!(valid("msd_neg_2 {0,1}").0.is_none() && valid("msd_neg_2 {0,1}").1.unknown_validity().is_none());
    assert!(valid("msd_kim").1.unknown_validity().is_some());
}

#[test]
fn a_later_line_of_a_transducer_overrides_an_earlier_one() {
    let machine = |moves: &str| {
        let document = nerode_formats::read_machine(format!("{{0,1}}\n\n0\n{moves}"), &Default::default()).unwrap();
        let mut text = Vec::new();
        document.write(Format::Walnut, &mut text, &WriteOptions::new()).unwrap();
        String::from_utf8(text).unwrap()
    };
    assert_eq!(machine("1 -> 0 / 3\n* -> 0 / 5\n1 -> 0 / 7\n"), "{0,1}\n\n0\n0 -> 0 / 5\n1 -> 0 / 7\n");
}
