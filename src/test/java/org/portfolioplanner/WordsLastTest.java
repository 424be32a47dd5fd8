package org.portfolioplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules, analyses and solvers give identities and numbers. Only the classes named for wording make sentences of them. */
class WordsLastTest {
    private static final Path SOURCE = Path.of("src/main/java/org/portfolioplanner");

    /** Besides wording: refusals of input, faults of the machine, the log, and files for other programs. */
    private static final Pattern MAY_SPEAK = Pattern.compile(
            "(.*(Wording|Validation|Parameters|Exception)|Findings|Limits|CppRuntime|NativeLibrary|Bounds|LpFormat|PaperRecipe)\\.java");

    private static final Pattern TOKEN = Pattern.compile(
            "(?s)/\\*.*?\\*/|//[^\\n]*|'\\\\?.'|\"(?:\\\\.|[^\"\\\\])*+\"|IllegalStateException|distrust|;");
    private static final Pattern PHRASE =
            Pattern.compile("\"(.*\\p{L} \\p{L}+ .*| \\p{L}+ .*|\\p{Lu}\\p{Ll}+( .*)?)\"");

    /** What tells of a fault in the program is for its makers, and does not count. */
    private static List<String> phrasesIn(String code) {
        List<String> phrases = new ArrayList<>();
        boolean isFault = false;
        for (String token :
                TOKEN.matcher(code).results().map(MatchResult::group).toList()) {
            isFault = !token.equals(";") && (isFault || Character.isLetter(token.charAt(0)));
            if (!isFault && PHRASE.matcher(token).matches()) {
                phrases.add(token);
            }
        }
        return phrases;
    }

    @Test
    void phrasesAreToldFromCodesCommentsAndFaults() {
        assertThat(phrasesIn("""
                a("Too late", "any of"); // "Not this one"
                throw new IllegalStateException("Nor this one");
                b(name + " must start ");
                """)).containsExactly("\"Too late\"", "\" must start \"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules", "analysis", "risk", "appraisal", "solver", "optimise"})
    void onlyWordingSpeaksToTheUser(String folder) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCE.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!MAY_SPEAK.matcher(file.getFileName().toString()).matches()) {
                    phrasesIn(Files.readString(file)).forEach(phrase -> found.add(file.getFileName() + ": " + phrase));
                }
            }
        }
        assertThat(found).isEmpty();
    }
}
