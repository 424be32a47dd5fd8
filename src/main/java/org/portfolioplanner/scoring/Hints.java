package org.portfolioplanner.scoring;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the words in a column's title, and in its levels, suggest about rating it. All of it is a proposal for the user to check. */
final class Hints {
    private record Level(Pattern words, BigDecimal rating) {}

    private static final Pattern MERIT = words(
            "scor|points|priorit|priorid|rank|rang\\b|rating|benefit|impact|urgen|safety|strateg|align|importan|critical|need\\b|merit|nutz|punkte|dringlich|puntua|punteggio|pontua");
    private static final Pattern RANK = words("rank|rang\\b|tier\\b|priorit|priorid");
    private static final Pattern POINTS = words("scor|points|punkte|puntua|punteggio|pontua");
    private static final Pattern BURDEN =
            words("risk|risiko|risque|riesgo|payback|effort|complexity|difficulty|disruption|cost");

    /** The classes of a capital programme: duties, then upkeep, then betterment, then growth. The first match counts. */
    private static final List<Level> CLASSES = List.of(
            level(
                    "legal|legislat|statutor|mandat|regulat|complian|safety|gesetz|pflicht|sicherheit|obligat|securite|seguridad",
                    "1"),
            level(
                    "repair|renew|replac|mainten|rehab|erhalt|ersatz|sanierung|renouvel|entretien|reposicion|mantenim",
                    "0.6"),
            level("improve|enhance|efficien|upgrade|verbesser|amelior|mejora", "0.35"),
            level("growth|expan|discretion|wachstum|ausbau|neubau|croissance|crecimiento", "0.2"));

    /** The lowest is above zero, so that such a project is still funded when money is left. */
    private static final List<Level> GRADES = List.of(
            level("(no|none|nein|non|false|won t)$", "0"),
            level("very low|sehr (niedrig|gering)|muy baj", "0.1"),
            level("very high|critical|essential|urgent|must|sehr hoch|muy alt|(yes|ja|oui|si|true)$", "1"),
            level("(medium|moderate|should|mittel|moyenne|moyen|media|medio)\\b", "0.5"),
            level("(high|major|hoch|haute|elevee?|alta|alto)\\b", "0.8"),
            level("(low|minor|could|niedrig|gering|faible|basse|baja|bajo)\\b", "0.25"));

    private Hints() {}

    private static Pattern words(String beginnings) {
        return Pattern.compile("\\b(?:" + beginnings + ")");
    }

    private static Level level(String beginnings, String rating) {
        return new Level(words(beginnings), new BigDecimal(rating));
    }

    private static boolean has(String text, Pattern words) {
        return words.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+", " ")
                        .strip()
                        .toLowerCase(Locale.ROOT))
                .find();
    }

    static boolean namesMerit(String title) {
        return has(title, MERIT) && !has(title, words("(budget|cost|schedule) impact"));
    }

    /** "Priority" and "Score rank" do; "Priority score" does not. */
    static boolean namesRank(String title) {
        return has(title, RANK)
                && (!has(title, POINTS) || title.toLowerCase(Locale.ROOT).matches(".*rank(ing)?"));
    }

    /** Whether less is better. */
    static boolean namesBurden(String title) {
        return has(title, BURDEN) && !has(title, words("benefit|reduc|sav|avoid|mitigat"));
    }

    static Optional<BigDecimal> ratingOfClass(String level) {
        return rating(CLASSES, level);
    }

    static Optional<BigDecimal> ratingOfGrade(String level) {
        return rating(GRADES, level);
    }

    private static Optional<BigDecimal> rating(List<Level> known, String level) {
        return known.stream()
                .filter(each -> has(level, each.words()))
                .map(Level::rating)
                .findFirst();
    }
}
