package org.portfolioplanner.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** Short ways to write small portfolios, and to find the published data. */
public final class Fixtures {
    /** The year before the portfolios of tests begin, whatever the clock says. */
    public static final int THIS_YEAR = 2026;

    private Fixtures() {}

    public static BigDecimal number(Object value) {
        return value == null ? null : new BigDecimal(value.toString());
    }

    public static List<BigDecimal> numbers(Object... values) {
        return Stream.of(values).map(Fixtures::number).toList();
    }

    public static Project.Builder project(String id, Object npv, Object... costs) {
        return Project.builder(id).npv(number(npv)).costs(numbers(costs));
    }

    /** Titles and values in turn. A string is a text, and anything else a number. */
    public static Map<String, FieldValue> fields(Object... pairs) {
        Map<String, FieldValue> fields = new LinkedHashMap<>();
        for (int index = 0; index < pairs.length; index += 2) {
            Object value = pairs[index + 1];
            fields.put(
                    (String) pairs[index],
                    value instanceof String text ? FieldValue.of(text) : FieldValue.of(number(value)));
        }
        return fields;
    }

    /** Starts in 2027. */
    public static Portfolio.Builder portfolio(List<BigDecimal> budgets, Project.Builder... projects) {
        return Portfolio.builder(2027)
                .name("Test")
                .annualBudgets(budgets)
                .projects(Stream.of(projects).map(Project.Builder::build).toList());
    }

    /** A workbook keeps plain precedences apart from other links, so their order is not part of a portfolio's identity. */
    public static Portfolio withSortedLinks(Portfolio portfolio) {
        return portfolio.toBuilder()
                .links(portfolio.links().stream()
                        .sorted(Comparator.comparing(Link::toString))
                        .toList())
                .build();
    }

    /** A brewery's quarters, with every field of version 3 and its best plan. */
    public static Document savedVersionThree() throws Exception {
        return PortfolioFiles.open(Path.of(
                        PortfolioFiles.class.getResource("version-3.portfolio").toURI()))
                .solvable();
    }

    /** Skips the test when the data folder was not given. */
    public static Path data(String name) {
        String folder = System.getProperty("portfolio.testData", "");
        assumeTrue(!folder.isBlank(), "portfolio.testData is not set");
        return Path.of(folder, name);
    }

    /** Runs a class of these tests in a process of its own. */
    public static ProcessBuilder java(String classPath, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    public static String classPath() {
        return System.getProperty("java.class.path");
    }
}
