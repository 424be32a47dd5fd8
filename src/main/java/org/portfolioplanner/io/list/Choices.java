package org.portfolioplanner.io.list;

import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;

/** Options with their arguments. A later one replaces any that it contradicts. */
@API(status = API.Status.INTERNAL)
public record Choices(List<Choice> all) {
    public static final Choices NONE = new Choices(List.of());

    /** The argument that names no column. */
    public static final String NO_COLUMN = "none";

    /** The argument is empty for a flag. */
    public record Choice(Flag option, String argument) {
        /** Of a pair. */
        public String subject() {
            return argument.substring(0, Math.max(0, argument.lastIndexOf('=')));
        }

        public String value() {
            return argument.substring(argument.lastIndexOf('=') + 1).strip();
        }

        private boolean replaces(Choice other) {
            return option.rivals().contains(other.option)
                    && (!option.repeats() || subject().equals(other.subject()));
        }
    }

    public static Choices of(Flag option, String argument) {
        return new Choices(List.of(new Choice(option, argument)));
    }

    /** Undoes {@link #words}, passing over whatever a later release may have added. */
    public static Choices parse(List<String> words) {
        Choices choices = NONE;
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            Flag option = word.startsWith("--") ? Words.constant(Flag.class, word) : null;
            if (option != null) {
                choices =
                        choices.with(option, option.takes == Flag.Takes.NOTHING || !each.hasNext() ? "" : each.next());
            }
        }
        return choices;
    }

    /** As a command line has them. */
    public List<String> words() {
        return all.stream()
                .flatMap(choice -> Stream.of(choice.option.spelling(), choice.argument)
                        .limit(choice.option.takes == Flag.Takes.NOTHING ? 1 : 2))
                .toList();
    }

    public Choices with(Flag flag) {
        return with(flag, "");
    }

    public Choices with(Flag option, String argument) {
        return with(of(option, argument));
    }

    public Choices with(Choices later) {
        Stream<Choice> kept = all.stream().filter(old -> later.all.stream().noneMatch(choice -> choice.replaces(old)));
        return new Choices(Stream.concat(kept, later.all.stream()).toList());
    }

    public Choices only(Predicate<Flag> wanted) {
        return new Choices(
                all.stream().filter(choice -> wanted.test(choice.option)).toList());
    }

    public Choices without(Flag... unwanted) {
        return only(option -> !List.of(unwanted).contains(option));
    }

    /** Whether all of both can hold. */
    public boolean agreesWith(Choices other) {
        return with(other).all.containsAll(all);
    }

    public boolean has(Flag option) {
        return get(option) != null;
    }

    public @Nullable String get(Flag option) {
        return each(option).stream().map(Choice::argument).findFirst().orElse(null);
    }

    public boolean is(Flag option, String argument) {
        return argument.equalsIgnoreCase(get(option));
    }

    /** With each pair by itself. */
    public List<Choice> each(Flag option) {
        return all.stream()
                .filter(choice -> choice.option == option)
                .flatMap(choice -> option.takes == Flag.Takes.PAIRS
                        ? Stream.of(choice.argument.split(",", -1)).map(pair -> new Choice(option, pair))
                        : Stream.of(choice))
                .toList();
    }

    public int periodsPerYear() {
        return is(Flag.PERIODS, "month") ? 12 : is(Flag.PERIODS, "quarter") ? 4 : 1;
    }

    /** Whether roles' work is turned into people, rather than kept in the list's own unit. */
    public boolean countsPeople() {
        return has(Flag.WORKING_DAYS);
    }

    /** The year in which the plan begins; null for the list's first. */
    public @Nullable Integer firstYear() {
        String year = get(Flag.FIRST_YEAR);
        return year == null ? null : Integer.valueOf(year);
    }
}
