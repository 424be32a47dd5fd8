package org.portfolioplanner.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.document.JsonOutput;
import org.portfolioplanner.io.document.PlanJson;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.rules.RulesCheck;

/** Where commands talk: results on standard output, everything else on standard error. */
final class Terminal {
    final PrintStream out;
    final PrintStream err;
    final int thisYear;
    final Interruption interruption = new Interruption();

    Terminal(PrintStream out, PrintStream err, int thisYear) {
        this.out = out;
        this.err = err;
        this.thisYear = thisYear;
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err.println("Warning: " + warning));
    }

    /** Opens a file to be solved, and prints its warnings. */
    Document open(Path file) throws FileProblemException {
        return solvable(PortfolioFiles.open(file));
    }

    Document solvable(Opened opened) throws FileProblemException {
        warn(opened.warnings());
        return opened.solvable();
    }

    /** Null if none is saved, or with a warning if it no longer keeps the rules. */
    @Nullable
    Plan savedPlan(Document document) {
        Plan plan = document.plan();
        List<String> broken = plan == null ? List.of() : RulesCheck.brokenRules(document.portfolio(), plan);
        broken.stream()
                .limit(1)
                .forEach(rule ->
                        warn(List.of("The saved plan breaks a rule, so the best plan is used instead. " + rule + ".")));
        return broken.isEmpty() ? plan : null;
    }

    /** Always UTF-8, whatever the console's own encoding. */
    void printJson(Object value) {
        try {
            JsonOutput.write(value, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** A value for JSON: every real digit, but not the endless tail that discounting leaves. */
    static @Nullable BigDecimal figure(@Nullable BigDecimal value) {
        if (value == null) {
            return null;
        }
        BigDecimal significant = value.round(new MathContext(15));
        return (significant.scale() >= 4 ? significant : value.setScale(4, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
    }

    /** Adds the fields that every result of a run has. */
    static JsonObject toJson(JsonObject json, Outcome outcome) {
        json.put("status", outcome.status().name().toLowerCase(Locale.ROOT))
                .put("value", figure(outcome.value()))
                .put("bound", figure(outcome.bound()))
                .put("seconds", BigDecimal.valueOf(Math.round(outcome.seconds() * 1000), 3));
        return PlanJson.addTo(json, outcome.plan());
    }
}
