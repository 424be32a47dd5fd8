package org.portfolioplanner.io.document;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;

/** The algorithm settings that a .portfolio file may hold, in both directions. */
final class ParametersJson {
    private ParametersJson() {}

    static Object of(PaperParameters paper) {
        return new JsonObject()
                .put("elitismRate", paper.elitismRate())
                .put("crossoverRate", paper.crossoverRate())
                .put("mutationRate", paper.mutationRate())
                .put("populationSize", paper.populationSize())
                .put("generations", paper.generations())
                .build();
    }

    static Object of(GeneticParameters genetic) {
        return new JsonObject()
                .put("populationSize", genetic.populationSize())
                .put("crossoverRate", genetic.crossoverRate())
                .put("mutationRate", genetic.mutationRate())
                .put("searchSteps", genetic.searchSteps())
                .put("coreSize", genetic.coreSize())
                .build();
    }

    static PaperParameters paper(Field field) {
        PaperParameters usual = PaperParameters.DEFAULT;
        return read(
                field,
                usual,
                () -> new PaperParameters(
                        number(field, "elitismRate", usual.elitismRate()),
                        number(field, "crossoverRate", usual.crossoverRate()),
                        number(field, "mutationRate", usual.mutationRate()),
                        (int) number(field, "populationSize", usual.populationSize()),
                        (int) number(field, "generations", usual.generations())));
    }

    static GeneticParameters genetic(Field field) {
        GeneticParameters usual = GeneticParameters.DEFAULT;
        return read(
                field,
                usual,
                () -> new GeneticParameters(
                        (int) number(field, "populationSize", usual.populationSize()),
                        number(field, "crossoverRate", usual.crossoverRate()),
                        number(field, "mutationRate", usual.mutationRate()),
                        (int) number(field, "searchSteps", usual.searchSteps()),
                        (int) number(field, "coreSize", usual.coreSize())));
    }

    private static <T> T read(Field field, T usual, Supplier<T> reader) {
        try {
            return field.isNull() || !field.expectObject() ? usual : reader.get();
        } catch (IllegalArgumentException outOfRange) {
            field.error(String.valueOf(outOfRange.getMessage()));
            return usual;
        }
    }

    private static double number(Field field, String name, double usual) {
        return field.get(name).number(BigDecimal.valueOf(usual)).doubleValue();
    }
}
