package org.portfolioplanner.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.portfolioplanner.model.Option;

/** A project's options that differ only in time, with the entries that are gathered for them. The first stands for all. */
final class Shape {
    final List<Option> options = new ArrayList<>();
    final Entries timeless = new Entries();
    final Entries periodic = new Entries();

    private final List<Integer> indices = new ArrayList<>();
    private final List<Entries> own = new ArrayList<>();

    static List<Shape> of(OptionTable table, int project) {
        Map<Object, Shape> shapes = new LinkedHashMap<>();
        int index = table.first[project];
        for (Option option : table.of(project)) {
            Shape shape = shapes.computeIfAbsent(option.shape(), key -> new Shape());
            shape.options.add(option);
            shape.indices.add(++index);
        }
        return List.copyOf(shapes.values());
    }

    Option first() {
        return options.get(0);
    }

    Option last() {
        return options.get(options.size() - 1);
    }

    Entries own(int position) {
        while (own.size() <= position) {
            own.add(new Entries());
        }
        return own.get(position);
    }

    /** Puts each option's draws, and the periods by which they are shifted, in its place. */
    void finish(Draws[] draws, int[] shifts) {
        int firstPeriodic = timeless.size;
        Entries shared = timeless.endWith(periodic);
        Draws common = new Draws(shared, firstPeriodic, 0, Entries.NONE);
        for (int position = 0; position < options.size(); position++) {
            int index = indices.get(position);
            shifts[index] = options.get(position).start() - first().start();
            draws[index] = position < own.size()
                    ? new Draws(shared, firstPeriodic, 0, own.get(position).endWith(Entries.NONE))
                    : common;
        }
    }
}
