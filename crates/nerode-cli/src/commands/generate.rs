//! `nerode generate`.

use nerode::Budget;
use nerode::generate::{self, CellularEncoding, Leslie, LeslieMethod, Modular, Projection, RandomDfa, TabakovVardi};
use nerode_frontend::{Context, Outcome, OutputOptions, Result, Status, one_of, values};

use crate::operands::One;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode generate ca --rule 110 --step 4 | nerode canonize -o rule110.mata
  nerode generate tabakov-vardi --states 100 --seed 7 -o random.ba
  nerode generate nth-from-end --n 9 --to table";

#[derive(clap::Args)]
#[command(subcommand_value_name = "FAMILY", subcommand_help_heading = "Families")]
#[command(mut_args = |argument| if argument.is_positional() { argument } else { argument.global(true) })]
pub(crate) struct Arguments {
    #[command(flatten)]
    writing: OutputOptions,
    #[command(subcommand)]
    family: Family,
}

#[derive(clap::Args)]
struct Random {
    /// The number of states
    #[arg(long, value_name = "N", value_parser = values::count)]
    states: usize,
    /// The member of the family; a seed always gives the same automaton
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

#[derive(clap::Args)]
struct Accepting {
    /// The share of the states that accept
    #[arg(long, value_name = "SHARE", default_value_t = 0.5)]
    accepting_density: f64,
}

#[derive(clap::Args)]
struct Distance {
    /// The letters that follow the decisive `a`
    #[arg(short, long)]
    n: usize,
}

#[derive(clap::Args)]
struct Order {
    /// The order of the word that the accepting states spell
    #[arg(long, value_name = "N")]
    order: u32,
}

#[derive(clap::Subcommand)]
enum Family {
    /// The rows that can appear after some steps of an elementary cellular automaton
    Ca {
        /// Wolfram's number of the rule
        #[arg(long, value_name = "0..255")]
        rule: u8,
        /// The number of steps
        #[arg(long, value_name = "N")]
        step: u32,
        /// What a state remembers
        #[arg(long, value_name = "NAME", default_value = "paths", value_parser = one_of!(CellularEncoding))]
        encoding: CellularEncoding,
    },
    /// Tabakov and Vardi's random NFAs
    TabakovVardi {
        #[command(flatten)]
        random: Random,
        /// The number of letters
        #[arg(long, value_name = "N", default_value_t = 2)]
        letters: usize,
        /// The moves on each letter, as a multiple of the states
        #[arg(long, value_name = "RATIO", default_value_t = 1.25)]
        transition_density: f64,
        #[command(flatten)]
        accepting: Accepting,
    },
    /// Leslie's random NFAs
    Leslie {
        #[command(flatten)]
        random: Random,
        /// The number of letters
        #[arg(long, value_name = "N", default_value_t = 10)]
        letters: usize,
        /// How moves are placed
        #[arg(long, value_name = "NAME", default_value = "connected", value_parser = one_of!(LeslieMethod))]
        method: LeslieMethod,
        /// The mean number of moves per state and letter [default: 2, or 1 for one state]
        #[arg(long, value_name = "MOVES")]
        deterministic_density: Option<f64>,
        /// The share of all possible moves
        #[arg(long, value_name = "SHARE", conflicts_with = "deterministic_density")]
        absolute_density: Option<f64>,
        #[command(flatten)]
        accepting: Accepting,
    },
    /// Random NFAs with a huge subset automaton and a tiny minimal DFA
    Modular {
        #[command(flatten)]
        random: Random,
        /// The moves per state and letter
        #[arg(long, value_name = "N", default_value_t = 2)]
        degree: usize,
    },
    /// Iterated projections of random DFAs onto fewer letters
    Projection {
        /// The letters of the first DFAs
        #[arg(long, value_name = "N")]
        letters: usize,
        /// The states of each of the first DFAs
        #[arg(long, value_name = "N", default_value_t = 4)]
        states: usize,
        /// The factor by which each projection shrinks the alphabet
        #[arg(long, value_name = "RATIO", default_value_t = 1.3)]
        compression: f64,
        /// The member of the family; a seed always gives the same automaton
        #[arg(long, value_name = "N", default_value_t = 0)]
        seed: u64,
    },
    /// Random DFAs
    RandomDfa {
        #[command(flatten)]
        random: Random,
        /// The number of letters
        #[arg(long, value_name = "N", default_value_t = 2)]
        letters: usize,
        /// The probability that a state has a move on a letter
        #[arg(long, value_name = "SHARE", default_value_t = 1.0)]
        transition_density: f64,
        #[command(flatten)]
        accepting: Accepting,
    },
    /// A larger NFA for the same language: the input's product with itself
    CrossProduct {
        #[command(flatten)]
        operand: One,
        /// How often to take the product
        #[arg(long, value_name = "N", default_value_t = 1)]
        rounds: u32,
    },
    // clap turns `{n}` into a line break. The code that resets colours keeps it apart, and is never shown.
    #[command(about = "The NFA of (a|b)*a(a|b){\x1b[0mn}, whose minimal DFA has 2^(n+1) states")]
    NthFromEnd(Distance),
    /// An NFA with 2^(n+1) subsets that accepts every word
    UniversalBlowUp(Distance),
    /// An NFA that accepts every word and has 2^n subsets even under simulation
    ClosureBlowUp(Distance),
    /// The DFA of one long word, the worst case of Moore's minimization
    Chain {
        /// The number of states
        #[arg(long, value_name = "N", value_parser = values::count)]
        states: usize,
    },
    /// A cycle that spells a Fibonacci word, the worst case of Hopcroft's minimization
    FibonacciCycle(Order),
    /// A cycle that spells a de Bruijn word, whose every split is into halves
    DeBruijnCycle(Order),
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let destination = self.writing.destination()?;
        let outcome = self.family.generate(context.budget.clone(), context)?;
        self.writing.write(&outcome, &destination, context).map(|()| Status::Done)
    }
}

impl Family {
    fn generate(&self, budget: Budget, context: &mut Context) -> Result<Outcome> {
        Ok(match *self {
            Self::Ca { rule, step, encoding } => Outcome::new(generate::cellular_with(rule, step, encoding, &budget)?),
            Self::TabakovVardi { ref random, letters, transition_density, ref accepting } => {
                let family = TabakovVardi::new(random.states).letters(letters).transition_density(transition_density);
                let family = family.accepting_density(accepting.accepting_density);
                Outcome::new(family.seed(random.seed).budget(budget).generate()?)
            }
            Self::Leslie { ref random, letters, method, deterministic_density, absolute_density, ref accepting } => {
                let family = Leslie::new(random.states).letters(letters).method(method);
                let family = match (absolute_density, deterministic_density) {
                    (Some(density), _) => family.absolute_density(density),
                    (None, Some(density)) => family.deterministic_density(density),
                    (None, None) => family,
                };
                let family = family.accepting_density(accepting.accepting_density);
                Outcome::new(family.seed(random.seed).budget(budget).generate()?)
            }
            Self::Modular { ref random, degree } => {
                Outcome::new(Modular::new(random.states).degree(degree).seed(random.seed).budget(budget).generate()?)
            }
            Self::Projection { letters, states, compression, seed } => {
                let family = Projection::new(letters).states(states).compression(compression);
                Outcome::new(family.seed(seed).budget(budget).generate()?)
            }
            Self::RandomDfa { ref random, letters, transition_density, ref accepting } => {
                let family = RandomDfa::new(random.states).letters(letters).transition_density(transition_density);
                let family = family.accepting_density(accepting.accepting_density);
                Outcome::new(family.seed(random.seed).budget(budget).generate()?)
            }
            Self::CrossProduct { ref operand, rounds } => {
                let input = operand.read(context)?;
                let product = generate::cross_product(input.language.listed()?.nfa(), rounds, &budget)?;
                Outcome::new(input.language.with_automaton(product)).made_from(input.sizes)
            }
            Self::NthFromEnd(Distance { n }) => Outcome::new(generate::nth_from_end(n, &budget)?),
            Self::UniversalBlowUp(Distance { n }) => Outcome::new(generate::universal_blow_up(n, &budget)?),
            Self::ClosureBlowUp(Distance { n }) => Outcome::new(generate::closure_blow_up(n, &budget)?),
            Self::Chain { states } => Outcome::new(generate::chain(states, &budget)?),
            Self::FibonacciCycle(Order { order }) => Outcome::new(generate::fibonacci_cycle(order, &budget)?),
            Self::DeBruijnCycle(Order { order }) => Outcome::new(generate::de_bruijn_cycle(order, &budget)?),
        })
    }
}
