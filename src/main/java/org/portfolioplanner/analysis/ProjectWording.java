package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** Lays one project's inputs out under their names, for a comparison. */
final class ProjectWording {
    private ProjectWording() {}

    static void addTo(Map<String, Object> inputs, String prefix, Project project, PlanCalendar calendar) {
        for (ProjectColumn column : EnumSet.complementOf(EnumSet.of(ProjectColumn.ID))) {
            Object value = column.of(project);
            inputs.put(
                    prefix + Wording.midSentence(column.title()),
                    value instanceof BigDecimal number
                            ? Figure.amount(number)
                            : value instanceof When when ? TimeWording.label(when, calendar) : Words.of(value));
        }
        inputs.put(prefix + "costs", series(project.costs()));
        inputs.put(prefix + "priced for", Words.of(project.pricedFor()));
        inputs.put(prefix + "benefits", benefits(project.benefits(), calendar));
        project.npvByStart()
                .forEach((start, npv) -> inputs.put(
                        prefix + "NPV if started " + TimeWording.label(start, calendar), Figure.amount(npv)));
        Outlook outlook = project.outlook();
        Optional.ofNullable(outlook.costRange())
                .ifPresent(range -> inputs.put(prefix + "cost range", Wording.range(range)));
        Optional.ofNullable(outlook.benefitRange())
                .ifPresent(range -> inputs.put(prefix + "benefit range", Wording.range(range)));
        if (outlook.success().compareTo(BigDecimal.ONE) != 0) {
            inputs.put(prefix + "chance of success", Figure.share(outlook.success()));
        }
        project.uses().forEach((resource, use) -> inputs.put(prefix + resource, series(use)));
        addWays(inputs, prefix, project.ways(), calendar);
    }

    private static void addWays(Map<String, Object> inputs, String prefix, Ways ways, PlanCalendar calendar) {
        Optional.ofNullable(ways.partFunding())
                .ifPresent(part -> inputs.put(
                        prefix + "part funding",
                        "From " + Wording.percent(part.min()) + " in steps of " + Wording.percent(part.step())));
        Optional.ofNullable(ways.fixedShare())
                .ifPresent(share -> inputs.put(prefix + "fixed share", Figure.share(share)));
        Optional.ofNullable(ways.fixedVariant())
                .ifPresent(name -> inputs.put(prefix + "fixed way", name.isEmpty() ? "As proposed" : name));
        for (Variant variant : ways.variants()) {
            String own = prefix + '"' + variant.name() + '"';
            inputs.put(own, "Another way");
            Optional.ofNullable(variant.npv()).ifPresent(npv -> inputs.put(own + ", NPV", Figure.amount(npv)));
            Optional.ofNullable(variant.costs()).ifPresent(costs -> inputs.put(own + ", costs", series(costs)));
            inputs.put(own + ", benefits", benefits(variant.benefits(), calendar));
            Optional.ofNullable(variant.uses())
                    .ifPresent(uses -> uses.forEach((resource, use) -> inputs.put(own + ", " + resource, series(use))));
            variant.fields().forEach((title, value) -> inputs.put(own + ", " + title, value.text()));
        }
    }

    private static String benefits(@Nullable Benefits benefits, PlanCalendar calendar) {
        if (benefits == null) {
            return "";
        }
        When until = benefits.until();
        return text(benefits.amounts())
                + (benefits.from() == Benefits.From.START ? " from its start" : "")
                + (until == null ? "" : " until " + TimeWording.label(until, calendar));
    }

    private static Object series(List<? extends @Nullable BigDecimal> amounts) {
        BigDecimal only = amounts.size() == 1 ? amounts.get(0) : null;
        return only != null ? Figure.amount(only) : text(amounts);
    }

    private static String text(List<? extends @Nullable BigDecimal> amounts) {
        return amounts.stream()
                .map(amount -> amount == null ? "" : Wording.exact(amount))
                .collect(Collectors.joining("; "));
    }
}
