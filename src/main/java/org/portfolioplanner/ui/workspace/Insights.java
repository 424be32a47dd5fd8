package org.portfolioplanner.ui.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Comparison;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.analysis.sensitivity.NestedFrontier;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.report.RiskTables;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.model.Portfolio;

/** The answers worked out for the present plan and inputs, which go into the export. Each is dropped when it no longer holds. */
public final class Insights {
    private final Map<String, Explanation> explanations = new HashMap<>();
    private final List<Bottleneck> bottlenecks = new ArrayList<>();
    private final List<Frontier.Point> frontier = new ArrayList<>();
    private final List<NestedFrontier.Step> priorities = new ArrayList<>();
    private final List<ConfidenceCurve.Point> confidenceCurve = new ArrayList<>();
    private @Nullable Comparison comparison;
    private @Nullable Document about;

    void keepIfTrueOf(Document document) {
        boolean sameInputs = about != null && about.portfolio().equals(document.portfolio());
        if (about == null
                || !about.portfolio().hasSameRulesAs(document.portfolio())
                || !Objects.equals(about.plan(), document.plan())
                || !about.pins().equals(document.pins())) {
            explanations.clear();
            bottlenecks.clear();
            comparison = null;
        } else if (!sameInputs || !about.scenarios().equals(document.scenarios())) {
            comparison = null;
        }
        for (Curve<?> curve : Curve.ALL) {
            if (about == null || !curve.holds().test(about, document)) {
                curve.kept().apply(this).clear();
            }
        }
        about = document;
    }

    /** By project ID. Only controllers change it. */
    public Map<String, Explanation> explanations() {
        return explanations;
    }

    /** Those of a finished or stopped search. Only controllers change it. */
    public List<Bottleneck> bottlenecks() {
        return bottlenecks;
    }

    /** Only controllers change it. */
    public List<Frontier.Point> frontier() {
        return frontier;
    }

    /** Only controllers change it. */
    @API(status = API.Status.INTERNAL)
    public List<NestedFrontier.Step> priorities() {
        return priorities;
    }

    /** The stated costs first, then by rising confidence. Only controllers change it. */
    @API(status = API.Status.INTERNAL)
    public List<ConfidenceCurve.Point> confidenceCurve() {
        return confidenceCurve;
    }

    public void setComparison(@Nullable Comparison shown) {
        comparison = shown;
    }

    public void addTo(Report report, Portfolio portfolio) {
        report.withReasons(Rejections.inWords(explanations.values(), portfolio));
        if (!bottlenecks.isEmpty()) {
            report.withTable(Tables.bottlenecks(bottlenecks, portfolio));
        }
        Comparison compared = comparison != null || about == null ? comparison : usualComparison(about);
        if (compared != null) {
            report.withTable(Tables.comparison(compared));
        }
        if (!frontier.isEmpty()) {
            report.withTable(Tables.frontier(frontier));
        }
        if (!priorities.isEmpty()) {
            report.withTable(RiskTables.priorities(priorities)).withTable(RiskTables.nested(priorities, portfolio));
        }
        report.withConfidenceCurve(confidenceCurve);
    }

    /** Until the user picks two: the approved scenario, or else the first, against the work in hand, if they differ. */
    private static @Nullable Comparison usualComparison(Document document) {
        Scenario current = Scenario.current(document);
        return Optional.ofNullable(document.approved())
                .or(() -> document.scenarios().stream().findFirst())
                .filter(first ->
                        !first.portfolio().equals(current.portfolio()) || !Objects.equals(first.plan(), current.plan()))
                .map(first -> Comparison.of(first, current))
                .orElse(null);
    }
}
