package org.portfolioplanner.io.list.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Wording;

/** Gathers an import's warnings. Many of one kind become one line with a count. */
@API(status = API.Status.INTERNAL)
public final class Remarks {
    private static final int MOST_APART = 3;
    private static final int MOST_PLACES = 20;
    private static final Pattern PARTICULARS = Pattern.compile("\".*\"|\\S*\\d\\S*");

    private record Remark(String place, String message) {}

    private final Map<String, Set<Remark>> byKind = new LinkedHashMap<>();

    /** Warnings are alike if they differ only in what they quote, and in numbers. */
    public void warning(String place, String message) {
        warning(PARTICULARS.matcher(message).replaceAll(""), place, message);
    }

    public void warning(String kind, String place, String message) {
        byKind.computeIfAbsent(kind, each -> new LinkedHashSet<>()).add(new Remark(place, message));
    }

    public void writeTo(ReadLog log) {
        for (Set<Remark> alike : byKind.values()) {
            if (alike.size() <= MOST_APART) {
                alike.forEach(remark -> log.warning(remark.place(), remark.message()));
            } else {
                Remark first = alike.iterator().next();
                String places = alike.stream()
                        .skip(1)
                        .limit(MOST_PLACES)
                        .map(Remark::place)
                        .collect(Collectors.joining(", "));
                log.warning(
                        first.place(),
                        first.message() + " Likewise " + Wording.count(alike.size() - 1L) + " more"
                                + (first.place().isEmpty()
                                        ? ""
                                        : ": " + places + (alike.size() > MOST_PLACES + 1 ? " and so on" : ""))
                                + ".");
            }
        }
    }
}
