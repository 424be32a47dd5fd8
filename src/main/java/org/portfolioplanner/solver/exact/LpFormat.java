package org.portfolioplanner.solver.exact;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.solver.Domains;
import org.portfolioplanner.solver.Problem;

/** Writes the 0-1 model in the CPLEX LP text format, which most solvers read. */
public final class LpFormat {
    private static final int TERMS_ON_A_LINE = 4;
    private static final int LONGEST_NAME = 40;

    /** Fixed at 1. It carries the value of settled projects, and keeps any sum from being empty. */
    private static final String CONSTANT = "one";

    private final ZeroOneModel model;
    private final Portfolio portfolio;
    private final Writer out;

    private LpFormat(Problem problem, Writer out) {
        this.model = new ZeroOneModel(Domains.all(problem));
        this.portfolio = problem.portfolio();
        this.out = out;
    }

    public static void write(Problem problem, Writer out) throws IOException {
        new LpFormat(problem, out).write();
    }

    private void write() throws IOException {
        out.write("\\ " + portfolio.name().replaceAll("[^ -~]", "?") + "\n");
        out.write("\\ xN_ID_START is 1 when the Nth project starts in START, a year or a period.\n");
        out.write("\\ _vK_NAME after it is for its Kth variant, and _s0_75 for a share of 0.75.\n");
        out.write(
                "\\ A mandatory project with one possible start has no variable: its value is the factor of \"one\".\n");
        out.write("Maximize\n value:");
        for (int variable = 0; variable < model.variableCount(); variable++) {
            term(variable, BigDecimal.valueOf(model.value(variable)), name(variable));
        }
        term(model.variableCount(), BigDecimal.valueOf(model.fixedValue()), CONSTANT);
        out.write("\nSubject To\n constant: " + CONSTANT + " = 1\n");
        for (int index = 0; index < model.rows().size(); index++) {
            row(index + 1, model.rows().get(index));
        }
        out.write("Binary\n " + CONSTANT + "\n");
        for (int variable = 0; variable < model.variableCount(); variable++) {
            out.write(" " + name(variable) + "\n");
        }
        out.write("End\n");
    }

    private void row(int number, Row row) throws IOException {
        BigDecimal unit = row.limit == Row.NO_LIMIT
                ? BigDecimal.ONE
                : model.problem().limits().unit(row.limit);
        out.write(" r" + number + "_" + plain(row.name) + ":");
        for (int term = 0; term < row.size; term++) {
            term(term, unit.multiply(row.exactCoefficient(term)), name(row.variables[term]));
        }
        if (row.size == 0) {
            term(0, BigDecimal.ZERO, CONSTANT);
        }
        out.write((row.equality ? " = " : " <= ") + text(unit.multiply(row.exactRightSide())) + "\n");
    }

    private void term(int position, BigDecimal coefficient, String variable) throws IOException {
        if (position > 0 && position % TERMS_ON_A_LINE == 0) {
            out.write("\n  ");
        }
        out.write((coefficient.signum() < 0 ? " - " : " + ") + text(coefficient.abs()) + " " + variable);
    }

    private String name(int variable) {
        int project = model.project(variable);
        Option option = model.problem().options().get(project, model.pick(variable));
        Placement placement = option.placement();
        // Names that differ only in other letters than A to Z come out alike, so a variant has its number too.
        int variant = option.project().ways().variants().stream()
                .map(Variant::name)
                .toList()
                .indexOf(placement.variant());
        return "x" + (project + 1) + "_" + plain(option.project().id()) + "_"
                + plain(placement.start().toString())
                + (variant < 0 ? "" : "_v" + (variant + 1) + "_" + plain(placement.variant()))
                + (placement.isPart() ? "_s" + plain(text(placement.share())) : "");
    }

    private static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        name.chars()
                .limit(LONGEST_NAME)
                .forEach(letter ->
                        plain.append(letter < 128 && Character.isLetterOrDigit(letter) ? (char) letter : '_'));
        return plain.toString();
    }
}
