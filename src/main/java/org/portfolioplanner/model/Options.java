package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The ways in which a portfolio's projects can be placed. Keep one for many calls, since its options share their discounting. */
@API(status = API.Status.INTERNAL)
public final class Options {
    private final Portfolio portfolio;
    private final Timeline timeline;

    public Options(Portfolio portfolio) {
        this.portfolio = portfolio;
        timeline = new Timeline(portfolio.firstYear(), portfolio.horizon(), portfolio.discountRate());
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Whether or not the rules allow it. */
    public Option at(Project project, Placement placement) {
        return new Option(portfolio, timeline, project, placement);
    }

    /** Starting in a calendar year. */
    public Option at(Project project, int year) {
        return at(project, new Placement(year));
    }

    /** As soon as the plan and the project's window allow, even if it would then finish too late. */
    public Option earliest(Project project) {
        return at(project, portfolio.firstStart(project));
    }

    /** Those that its dates allow, by start. Its decision does not count. */
    public List<Option> of(Project project) {
        return IntStream.rangeClosed(portfolio.firstStart(project), portfolio.lastStart(project))
                .mapToObj(year -> at(project, year))
                .toList();
    }

    /** Those that the plan chooses, in the portfolio's order. */
    public List<Option> in(Plan plan) {
        List<Option> chosen = new ArrayList<>();
        for (Project project : portfolio.projects()) {
            Placement placement = plan.placements().get(project.id());
            if (placement != null) {
                chosen.add(at(project, placement));
            }
        }
        return List.copyOf(chosen);
    }

    /** Whether the value of each of its options is simply its {@link Portfolio#worth}, discounted from the start. */
    public boolean isPlain(Project project) {
        return (portfolio.scoring() != null || project.npvByStart().isEmpty())
                && !(portfolio.uncertainty().expectedValue()
                        && portfolio.uncertainty().affects(project));
    }

    /** Whether each of its options has a value. */
    public boolean areValued(Project project) {
        return portfolio.worth(project) != null
                || (portfolio.scoring() == null
                        && !project.npvByStart().isEmpty()
                        && of(project).stream().map(Option::startYear).allMatch(project.npvByStart()::containsKey));
    }

    /** Each one's value as a double. It spares the solvers a decimal division for each start. */
    public double[] approximateValues(List<Option> some) {
        double[] values = new double[some.size()];
        double worth = 0;
        for (int index = 0; index < values.length; index++) {
            Option option = some.get(index);
            if (!isPlain(option.project())) {
                values[index] = option.value().doubleValue();
                continue;
            }
            if (index == 0 || !option.isShiftOf(some.get(index - 1))) {
                worth = requireNonNullElse(portfolio.worth(option.project()), BigDecimal.ZERO)
                        .doubleValue();
            }
            values[index] = worth * timeline.discountFactor(option.start());
        }
        return values;
    }

    /** Their values together: exact where nothing is divided, else to 34 digits. */
    public BigDecimal value(Collection<Option> chosen) {
        // One division for each start, not for each project.
        Map<Integer, BigDecimal> worthByStart = new TreeMap<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (Option option : chosen) {
            if (isPlain(option.project())) {
                worthByStart.merge(
                        option.start(),
                        requireNonNullElse(portfolio.worth(option.project()), BigDecimal.ZERO),
                        BigDecimal::add);
            } else {
                sum = sum.add(option.value());
            }
        }
        return worthByStart.entrySet().stream()
                .map(entry -> timeline.discounted(entry.getValue(), entry.getKey()))
                .reduce(sum, BigDecimal::add);
    }
}
