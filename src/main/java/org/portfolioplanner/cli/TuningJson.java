package org.portfolioplanner.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.tuning.Anova;
import org.portfolioplanner.tuning.Effects;
import org.portfolioplanner.tuning.OrthogonalArray;
import org.portfolioplanner.tuning.Trial;
import org.portfolioplanner.tuning.TuningResult;

/** An experiment's result as {@code tune --json} prints it. Whatever is undefined is null or empty, never NaN. */
final class TuningJson {
    private TuningJson() {}

    static Object of(TuningResult result) {
        Effects effects = result.effects();
        Trial confirmation = result.confirmation();
        return new JsonObject()
                .put(
                        "runs",
                        result.trials().stream()
                                .map(trial -> new JsonObject()
                                        .put(
                                                "levels",
                                                trial.levels().stream()
                                                        .map(level -> level + 1)
                                                        .toList())
                                        .put("values", trial.values())
                                        .put("sn", trial.signalToNoise())
                                        .build())
                                .toList())
                .put("effects", effects == null ? Map.of() : byFactor(effects.means()))
                .put(
                        "best",
                        effects == null
                                ? Map.of()
                                : byFactor(effects.bestLevels().stream()
                                        .map(level -> level + 1)
                                        .toList()))
                .put(
                        "anova",
                        effects == null
                                ? List.of()
                                : effects.anova().factors().stream()
                                        .map(TuningJson::row)
                                        .toList())
                .put(
                        "residual",
                        effects == null
                                ? null
                                : source(new JsonObject(), effects.anova().residual())
                                        .build())
                .put(
                        "total",
                        effects == null
                                ? null
                                : source(new JsonObject(), effects.anova().total())
                                        .build())
                .put(
                        "confirmation",
                        new JsonObject()
                                .put("predicted", effects == null ? null : effects.predicted())
                                .put("observed", confirmation == null ? null : confirmation.signalToNoise())
                                .put("values", confirmation == null ? List.of() : confirmation.values())
                                .build())
                .put(
                        "factors",
                        byFactor(result.design().factors().stream()
                                .map(factor -> new JsonObject()
                                        .put("name", factor.name())
                                        .put("levels", factor.levels())
                                        .build())
                                .toList()))
                .put("conclusion", result.conclusion())
                .build();
    }

    private static Object byFactor(List<?> values) {
        JsonObject json = new JsonObject();
        IntStream.range(0, values.size())
                .forEach(factor -> json.put(OrthogonalArray.letter(factor), values.get(factor)));
        return json.build();
    }

    private static Object row(Anova.Row row) {
        return source(new JsonObject().put("factor", OrthogonalArray.letter(row.factor())), row.source())
                .put("pooled", row.pooled())
                .put("f", row.paper().fRatio())
                .put("contribution", row.paper().contribution())
                .put("usualF", row.usual().fRatio())
                .put("usualP", row.usual().pValue())
                .put("usualContribution", row.usual().contribution())
                .build();
    }

    private static JsonObject source(JsonObject json, Anova.Source source) {
        return json.put("df", source.freedom()).put("ss", source.sumOfSquares());
    }
}
