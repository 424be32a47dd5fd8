package org.portfolioplanner.rules.validation;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Wording;

/** The part of validation that concerns the score and the uncertainty of the estimates. */
final class ValueValidation {
    private final Portfolio portfolio;
    private final Findings findings;

    ValueValidation(Portfolio portfolio, Findings findings) {
        this.portfolio = portfolio;
        this.findings = findings;
    }

    void check() {
        Optional.ofNullable(portfolio.scoring()).ifPresent(this::checkScoring);
        Uncertainty uncertainty = portfolio.uncertainty();
        Place place = Place.whole(Place.Section.UNCERTAINTY);
        checkRange(place.at("costRange"), "The cost range", uncertainty.costRange());
        checkRange(place.at("benefitRange"), "The benefit range", uncertainty.benefitRange());
        checkChance(place.at("correlation"), "The correlation", uncertainty.correlation());
        checkChance(place.at("confidence"), "The confidence", uncertainty.confidence());
        if (uncertainty.confidence() != null
                && portfolio.projects().stream().map(uncertainty::costRangeOf).allMatch(Range.CERTAIN::equals)) {
            findings.warning(
                    place.at("confidence"),
                    "A confidence is asked for, but no cost has a range, so it changes nothing. Give the portfolio a cost range.");
        }
        for (int index = 0; index < portfolio.projects().size(); index++) {
            Project project = portfolio.projects().get(index);
            if (!project.outlook().equals(Outlook.USUAL)) {
                Place own = new Place(Place.Section.PROJECTS, index, "");
                checkRange(
                        own.at("costRange"),
                        "The cost range of " + project.label(),
                        project.outlook().costRange());
                checkRange(
                        own.at("benefitRange"),
                        "The benefit range of " + project.label(),
                        project.outlook().benefitRange());
                checkChance(
                        own.at("success"),
                        "The chance of success of " + project.label(),
                        project.outlook().success());
            }
        }
    }

    /** Whether it could rate a project at all. If not, that is said once and not for each project. */
    static boolean isUsable(Criterion criterion, Portfolio portfolio) {
        return criterion.worst().compareTo(criterion.best()) != 0
                && (criterion.of() != Criterion.Source.FIELD
                        || portfolio.ownColumns().contains(criterion.field()));
    }

    private void checkScoring(Scoring scoring) {
        if (scoring.criteria().stream().allMatch(criterion -> criterion.weight().signum() == 0)) {
            findings.error(
                    Place.whole(Place.Section.SCORING),
                    "The score has no criterion with a weight. Add one, or remove the score.");
        }
        for (int index = 0; index < scoring.criteria().size(); index++) {
            Criterion criterion = scoring.criteria().get(index);
            Place place = new Place(Place.Section.SCORING, index, "");
            findings.requireNotNegative(place.at("weight"), "The weight of " + criterion.title(), criterion.weight());
            criterion
                    .levels()
                    .forEach((level, rating) -> checkChance(
                            place.at("levels"), "The rating of " + criterion.title() + " \"" + level + "\"", rating));
            if (criterion.worst().compareTo(criterion.best()) == 0) {
                findings.error(
                        place.at("best"),
                        "The worst and the best of " + criterion.title() + " are both "
                                + Wording.exact(criterion.best()) + ". Give the two ends of its scale.");
            } else if (!isUsable(criterion, portfolio)) {
                findings.error(
                        place.at("field"),
                        "The score" + OwnLimitValidation.unknownColumn(criterion.field(), portfolio));
            }
        }
    }

    private void checkRange(Place place, String what, @Nullable Range range) {
        if (range != null
                && (range.low().compareTo(BigDecimal.ONE) > 0 || range.high().compareTo(BigDecimal.ONE) < 0)) {
            findings.error(
                    place,
                    what + " runs from " + Wording.exact(range.low()) + " to " + Wording.exact(range.high())
                            + " times the estimate. Give a low end of 1 or less and a high end of 1 or more, such as 0.85 and 1.3 for -15% and +30%.");
        } else if (range != null && range.low().signum() < 0) {
            findings.warning(
                    place,
                    what + " begins at " + Wording.exact(range.low())
                            + " times the estimate, which reverses its sign. Give multiples, such as 0.85 and 1.3 for -15% and +30%.");
        }
    }

    private void checkChance(Place place, String what, @Nullable BigDecimal chance) {
        if (chance != null && (chance.signum() < 0 || chance.compareTo(BigDecimal.ONE) > 0)) {
            findings.error(
                    place,
                    what + " is " + Wording.exact(chance) + ". Enter a figure from 0 to 1, such as 0.8 for 80%.");
        }
    }
}
