package org.portfolioplanner.solver;

import java.util.ArrayList;
import java.util.List;
import org.portfolioplanner.model.Option;

/** A project's options that differ only in time, with the entries that are gathered for them. The first stands for all. */
final class Shape {
    final List<Option> options = new ArrayList<>();
    final Entries timeless = new Entries();
    final Entries yearly = new Entries();

    private final List<Integer> indices = new ArrayList<>();
    private final List<Entries> own = new ArrayList<>();

    static List<Shape> of(OptionTable table, int project) {
        List<Shape> shapes = new ArrayList<>(1);
        int index = table.first[project];
        for (Option option : table.of(project)) {
            int position = 0;
            while (position < shapes.size()
                    && !option.isShiftOf(shapes.get(position).first())) {
                position++;
            }
            if (position == shapes.size()) {
                shapes.add(new Shape());
            }
            shapes.get(position).options.add(option);
            shapes.get(position).indices.add(++index);
        }
        return shapes;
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

    /** Puts each option's draws, and the years by which they are shifted, in its place. */
    void finish(Draws[] draws, int[] shifts) {
        int firstYearly = timeless.size;
        Entries shared = timeless.endWith(yearly);
        Draws common = new Draws(shared, firstYearly, 0, Entries.NONE);
        for (int position = 0; position < options.size(); position++) {
            int index = indices.get(position);
            shifts[index] = options.get(position).startYear() - first().startYear();
            draws[index] = position < own.size()
                    ? new Draws(shared, firstYearly, 0, own.get(position).endWith(Entries.NONE))
                    : common;
        }
    }
}
