package org.portfolioplanner.io.list.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.list.text.Vocabulary;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** Reads a list's risk column, and finds the threshold that suits its scale. */
@API(status = API.Status.INTERNAL)
public final class RiskReader {
    private static final List<Integer> RISK_SCALES = List.of(1, 5, 10, 25, 100);

    private static final List<Integer> LEVELS = List.of(90, 75, 50, 30, 10);

    private final Table table;
    private final int column;
    private final Amounts amounts;
    private final Remarks log;

    public RiskReader(Table table, Mapping mapping, Amounts amounts, Remarks log) {
        this.table = table;
        this.amounts = amounts;
        this.log = log;
        column = mapping.column(Role.RISK);
    }

    static boolean understands(String text) {
        return level(text) != null || Words.yesOrNo(text) != null;
    }

    /** A score from 0 to 1 for high, medium and low, or red, amber and green. */
    private static @Nullable BigDecimal level(String text) {
        String words = Vocabulary.normal(text).replaceFirst(" risk$", "");
        return LEVELS.stream()
                .filter(level -> Vocabulary.is("risk." + level, words))
                .map(level -> BigDecimal.valueOf(level, 2))
                .findFirst()
                .orElse(null);
    }

    public void read(int row, Project.Builder project) {
        String text = Words.tidy(table.text(row, column));
        if (text.isEmpty()) {
            return;
        }
        BigDecimal score = requireNonNullElse(amounts.peek(row, column), BigDecimal.ONE.negate());
        BigDecimal level = score.signum() >= 0 ? score : level(text);
        Boolean flag = level == null ? Words.yesOrNo(text) : null;
        if (level == null && flag == null) {
            log.warning(
                    table.cells.address(row, column),
                    ReadLog.quote(text) + " is not a known risk level, so the project has none.");
        }
        project.risk(level).highRisk(flag);
    }

    /** Scores keep their own scale, such as 1 to 5, and the threshold moves to match. */
    public BigDecimal threshold(List<Project> projects) {
        BigDecimal highest =
                projects.stream().map(Project::risk).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal scale = RISK_SCALES.stream()
                .map(BigDecimal::valueOf)
                .filter(top -> top.compareTo(highest) >= 0)
                .findFirst()
                .orElse(highest);
        BigDecimal threshold = Portfolio.DEFAULT_HIGH_RISK_THRESHOLD.multiply(scale);
        if (highest.compareTo(BigDecimal.ONE) > 0) {
            log.warning(
                    "",
                    "Risk seems to be scored up to " + Wording.exact(scale) + ", so a score above "
                            + Wording.exact(threshold) + " counts as high risk.");
        }
        return threshold;
    }
}
