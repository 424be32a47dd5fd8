package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Wording;

/** Lists every rule of a portfolio that could be given up. Only the horizon always stays. */
final class Rules {

    private Rules() {}

    /** A rule that is either there or not. */
    private record Plain(
            Rule.Kind kind,
            String statement,
            Consumer<Workings> lifting,
            Predicate<PlanTotals> test,
            BiFunction<PlanTotals, Workings, String> bending)
            implements Rule {
        static Rule removable(
                Rule.Kind kind,
                String statement,
                String instruction,
                Consumer<Workings> lifting,
                Predicate<PlanTotals> test) {
            return new Plain(kind, statement, lifting, test, (plan, portfolio) -> {
                lifting.accept(portfolio);
                return instruction;
            });
        }

        @Override
        public void lift(Workings portfolio) {
            lifting.accept(portfolio);
        }

        @Override
        public boolean isKeptBy(PlanTotals plan) {
            return test.test(plan);
        }

        @Override
        public String bendFor(PlanTotals plan, Workings portfolio) {
            return bending.apply(plan, portfolio);
        }
    }

    static List<Rule> of(Portfolio portfolio) {
        List<Rule> rules = new ArrayList<>(LimitRule.of(portfolio));
        for (int index = 0; index < portfolio.projects().size(); index++) {
            addProject(portfolio, index, rules);
        }
        Map<String, Project> projects = portfolio.projectsById();
        for (int index = 0; index < portfolio.links().size(); index++) {
            int position = index;
            Link link = portfolio.links().get(index);
            String words =
                    Wording.link(link, id -> requireNonNull(projects.get(id)).label());
            rules.add(Plain.removable(
                    Rule.Kind.OTHER,
                    words
                            + (!link.kind().isGroup()
                                    ? ""
                                    : link.kind() == LinkKind.AT_MOST_ONE ? " may be chosen" : " must be chosen"),
                    "remove the link \"" + words + "\"",
                    workings -> workings.removeLink(position),
                    plan -> RulesCheck.keepsLink(link, plan, projects)));
        }
        rules.sort(Comparator.comparing(Rule::kind));
        return rules;
    }

    private static void addProject(Portfolio portfolio, int index, List<Rule> rules) {
        Project project = portfolio.projects().get(index);
        if (project.decision() == Decision.INCLUDE
                || (project.decision() == Decision.EXCLUDE
                        && new Options(portfolio).areValued(project)
                        && project.hasKnownCosts())) {
            rules.add(new DecisionRule(portfolio, index));
        }
        Integer earliest = project.earliestStart();
        Integer latest = project.latestStart();
        if (earliest != null || latest != null) {
            String window = earliest == null
                    ? "by " + latest
                    : latest == null
                            ? "in " + earliest + " or later"
                            : earliest.equals(latest) ? "in " + earliest : "from " + earliest + " to " + latest;
            rules.add(new Plain(
                    Rule.Kind.OTHER,
                    project.label() + " must start " + window,
                    workings -> workings.draft.changeProject(
                            index, changed -> changed.earliestStart(null).latestStart(null)),
                    plan -> !plan.plan().selects(project.id())
                            || isWithin(plan.plan().startOf(project.id()), earliest, latest),
                    (plan, workings) -> {
                        int start = plan.plan().startOf(project.id());
                        workings.draft.changeProject(
                                index,
                                changed -> changed.earliestStart(earliest == null ? null : Math.min(earliest, start))
                                        .latestStart(latest == null ? null : Math.max(latest, start)));
                        return "let " + project.label() + " start in " + start;
                    }));
        }
    }

    private static boolean isWithin(int start, @Nullable Integer earliest, @Nullable Integer latest) {
        return (earliest == null || start >= earliest) && (latest == null || start <= latest);
    }
}
