import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Times dk.brics.automaton, by the runner protocol that docs/reference/harness.md describes. */
public final class Brics {
    private static final int MAX_RUNS = 10_000;

    private record Input(Automaton automaton, int letters) {}

    private static double repeatSeconds;

    public static void main(String[] arguments) throws IOException {
        String task = arguments[0];
        Path file = Path.of(arguments[1]);
        repeatSeconds = Double.parseDouble(arguments[2]);
        if (task.equals("regex")) {
            List<String> patterns = Files.readAllLines(file);
            repeat(() -> patterns, Brics::compile, Brics::completeSize);
            return;
        }
        List<Input> inputs = read(file, task.equals("minimize"));
        if (task.equals("include")) {
            repeat(() -> pairs(copy(inputs)), pair -> pair[0].subsetOf(pair[1]), holds -> holds ? 1 : 0);
        } else {
            repeat(() -> copy(inputs), Brics::minimize, Brics::completeSize);
        }
    }

    private static Input compile(String pattern) {
        return minimize(new Input(new RegExp(pattern, RegExp.NONE).toAutomaton(), Character.MAX_VALUE + 1));
    }

    /** Minimizing determinizes first. */
    private static Input minimize(Input input) {
        input.automaton.minimize();
        return input;
    }

    private static <I, O> void repeat(Supplier<List<I>> fresh, Function<I, O> work, ToLongFunction<O> answer) {
        long first = System.nanoTime();
        for (int run = 0; run < MAX_RUNS; run++) {
            List<I> items = fresh.get();
            List<O> results = new ArrayList<>(items.size());
            System.out.println("start");
            long start = System.nanoTime();
            for (I item : items) {
                results.add(work.apply(item));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.println("stop " + seconds);
            System.out.println("answer " + results.stream().mapToLong(answer).sum());
            if ((System.nanoTime() - first) / 1e9 >= repeatSeconds) {
                break;
            }
        }
    }

    private static long completeSize(Input minimal) {
        if (minimal.automaton.isEmpty()) {
            return 1;
        }
        long states = 0;
        long moves = 0;
        for (State state : minimal.automaton.getStates()) {
            states++;
            for (Transition transition : state.getTransitions()) {
                moves += transition.getMax() - transition.getMin() + 1;
            }
        }
        return moves < states * minimal.letters ? states + 1 : states;
    }

    private static List<Input> copy(List<Input> inputs) {
        return inputs.stream().map(input -> new Input(input.automaton.clone(), input.letters)).collect(Collectors.toList());
    }

    private static List<Automaton[]> pairs(List<Input> inputs) {
        List<Automaton[]> pairs = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i += 2) {
            pairs.add(new Automaton[] {inputs.get(i).automaton, inputs.get(i + 1).automaton});
        }
        return pairs;
    }

    private static List<Input> read(Path file, boolean deterministic) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file)) {
            StreamTokenizer numbers = new StreamTokenizer(reader);
            List<Input> inputs = new ArrayList<>();
            for (int count = next(numbers); count > 0; count--) {
                State[] states = new State[next(numbers)];
                java.util.Arrays.setAll(states, state -> new State());
                int letters = next(numbers);
                if (next(numbers) != 1 || letters > Character.MAX_VALUE) {
                    throw new IOException("expected one initial state and letters that fit a char");
                }
                int accepting = next(numbers);
                int moves = next(numbers);
                Automaton automaton = new Automaton();
                automaton.setInitialState(states[next(numbers)]);
                for (; accepting > 0; accepting--) {
                    states[next(numbers)].setAccept(true);
                }
                for (; moves > 0; moves--) {
                    states[next(numbers)].addTransition(new Transition((char) next(numbers), states[next(numbers)]));
                }
                automaton.setDeterministic(deterministic);
                automaton.reduce();
                inputs.add(new Input(automaton, letters));
            }
            return inputs;
        }
    }

    private static int next(StreamTokenizer numbers) throws IOException {
        if (numbers.nextToken() != StreamTokenizer.TT_NUMBER) {
            throw new IOException("expected a number");
        }
        return (int) numbers.nval;
    }
}
