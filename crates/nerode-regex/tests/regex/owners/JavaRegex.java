import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The answers of java.util.regex. */
public class JavaRegex {
    /** Before release 19, `\b` took all letters and digits of Unicode for those of a word. */
    static final boolean HAS_OLD_BOUNDARIES = Runtime.version().feature() < 19;

    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in)).lines().map(JavaRegex::answer).forEach(System.out::println);
    }

    static String answer(String line) {
        String[] fields = Arrays.stream(line.split(" "))
                .map(field -> new String(HexFormat.of().parseHex(field.substring(1)), StandardCharsets.UTF_8))
                .toArray(String[]::new);
        Pattern pattern;
        try {
            pattern = Pattern.compile(fields[0]);
        } catch (PatternSyntaxException malformed) {
            // It does not see the bound of every look-behind that has one.
            return malformed.getDescription().contains("obvious maximum") ? "open" : "refused";
        }
        boolean hasBoundary = fields[0].contains("\\b") || fields[0].contains("\\B");
        boolean looksBehind = hasBoundary || fields[0].contains("(?<=") || fields[0].contains("(?<!");
        StringBuilder digits = new StringBuilder();
        for (String word : Arrays.copyOfRange(fields, 1, fields.length)) {
            // A search starts, and a look-behind counts, in halves of surrogate pairs.
            boolean hasPair = word.codePointCount(0, word.length()) < word.length();
            boolean hasLetter = word.codePoints().anyMatch(c -> c > 127 && Character.isLetterOrDigit(c));
            boolean isOpen = (hasPair && looksBehind) || (HAS_OLD_BOUNDARIES && hasBoundary && hasLetter);
            digits.append(isOpen ? "?" : pattern.matcher(word).matches() ? "3" : finds(pattern, word) ? "1" : "0");
        }
        return digits.toString();
    }

    static boolean finds(Pattern pattern, String word) {
        for (Matcher matcher = pattern.matcher(word); matcher.find(); ) {
            int start = matcher.start();
            if (start == word.length() || !Character.isLowSurrogate(word.charAt(start))) return true;
        }
        return false;
    }
}
