package org.portfolioplanner.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.testing.Fixtures;

/** Portfolios in which projects share what they need. */
public final class Enablers {
    private Enablers() {}

    /** One year's budget for items that cost money, and a free bonus for some sets of two or three of them. Half the items are worth nothing alone. */
    public static Portfolio of(int items, int bonuses, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Project> projects = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int item = 0; item < items; item++) {
            projects.add(Fixtures.project(
                            "I" + item, random.nextBoolean() ? 0 : random.nextInt(1, 30), random.nextInt(1, 20))
                    .build());
            if (item > 0 && random.nextInt(8) == 0) {
                links.add(Link.requires("I" + item, "I" + random.nextInt(item)));
            }
        }
        for (int bonus = 0; bonus < bonuses; bonus++) {
            String id = "B" + bonus;
            projects.add(Fixtures.project(id, random.nextInt(1, 40), 0).build());
            random.ints(0, items)
                    .distinct()
                    .limit(random.nextInt(2, 4))
                    .forEach(item -> links.add(Link.requires(id, "I" + item)));
        }
        return Fixtures.portfolio(Fixtures.numbers(5 * items))
                .projects(projects)
                .links(links)
                .build();
    }
}
