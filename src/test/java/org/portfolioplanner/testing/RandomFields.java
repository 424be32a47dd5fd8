package org.portfolioplanner.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;

/** Gives a portfolio own columns with awkward titles and values. */
public final class RandomFields {
    private static final List<String> TITLES = List.of(
            "Owner",
            "owner",
            "Ward",
            "Risk",
            "NAME",
            "ID",
            "high-risk",
            "Predecessors",
            "Cost year 1",
            "costs_year_9",
            "Staff year 2",
            "Risk (own)",
            "(own)",
            "#",
            "2027",
            "負責人",
            "Two\nlines");
    private static final List<String> TEXTS = List.of(
            "007",
            "12",
            "1,200",
            "1.5",
            "?",
            "TRUE",
            "=A1",
            "#N/A",
            "2027-01-31",
            "Ann",
            "a;\"b\"\nc",
            "12345678901234567890",
            "5 (number)",
            "5 (number) (text)",
            "5 (text)",
            "_x0041_");
    private static final List<String> NUMBERS = List.of(
            "0",
            "7",
            "12",
            "-3.25",
            "0.1",
            "123456789012345",
            "1234567890123456",
            "12345678901234567890",
            "-0.30000000000000004",
            "1e23",
            "1e-24",
            "1e-30");

    private RandomFields() {}

    public static Portfolio addedTo(Portfolio portfolio, long seed) {
        Random random = new Random(seed);
        List<String> all = new ArrayList<>(TITLES);
        Collections.shuffle(all, random);
        List<String> titles = all.subList(0, random.nextInt(7));
        return portfolio.toBuilder()
                .ownColumns(titles)
                .projects(portfolio.projects().stream()
                        .map(each ->
                                each.toBuilder().fields(draw(titles, random)).build())
                        .toList())
                .build();
    }

    private static Map<String, FieldValue> draw(List<String> titles, Random random) {
        Map<String, FieldValue> drawn = new HashMap<>();
        for (String title : titles) {
            switch (random.nextInt(4)) {
                case 0 -> drawn.put(title, FieldValue.of(TEXTS.get(random.nextInt(TEXTS.size()))));
                case 1 -> drawn.put(title, FieldValue.of(new BigDecimal(NUMBERS.get(random.nextInt(NUMBERS.size())))));
                default -> {}
            }
        }
        return drawn;
    }
}
