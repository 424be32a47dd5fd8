package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.ListColumn;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Proposals;

/** Gives an imported list the score that {@code --score} asks for. */
final class ImportedScore {
    private ImportedScore() {}

    static Portfolio add(Portfolio portfolio, Guess guess, Path file, Terminal terminal) throws FileProblemException {
        List<Criterion> candidates = Proposals.candidates(portfolio);
        Set<Criterion> criteria = new LinkedHashSet<>();
        for (ListColumn column :
                guess.table.findAll(requireNonNull(guess.mapping().choices().get(Flag.SCORE)))) {
            Criterion.Source source = switch (guess.mapping().roleOf(column.index())) {
                case NPV -> Criterion.Source.NPV;
                case RISK -> Criterion.Source.RISK;
                case CATEGORY -> Criterion.Source.CATEGORY;
                default -> Criterion.Source.FIELD;
            };
            criteria.add(candidates.stream()
                    .filter(each -> each.of() == source
                            && (source != Criterion.Source.FIELD || each.field().equals(column.title())))
                    .findFirst()
                    .orElseThrow(() -> new FileProblemException(
                            file,
                            column.label()
                                    + " cannot be scored: that takes an own column, the category, the NPV or the risk, with figures or a few levels that differ."
                                    + (candidates.isEmpty() ? "" : " These can: " + titles(candidates) + "."))));
        }
        Scoring scoring = Proposals.scoring(portfolio, List.copyOf(criteria));
        criteria.forEach(
                criterion -> terminal.err.println("Scored by " + criterion.title() + ": " + ratings(criterion)));
        terminal.err.println((scoring.timesCost()
                        ? "Costs differ widely, so the value is score times cost."
                        : "The value is the sum of the scores.")
                + " Change any of this on the window's Value page.");
        return portfolio.toBuilder().scoring(scoring).build();
    }

    static String titles(List<Criterion> criteria) {
        return Wording.list(criteria.stream()
                .map(criterion -> '"' + criterion.title() + '"')
                .toList());
    }

    private static String ratings(Criterion criterion) {
        return criterion.levels().isEmpty()
                ? "from " + Wording.exact(criterion.worst()) + " at worst to " + Wording.exact(criterion.best())
                        + " at best"
                : criterion.levels().entrySet().stream()
                        .map(level -> level.getKey() + " " + Wording.percent(level.getValue()))
                        .collect(Collectors.joining(", "));
    }
}
