package org.portfolioplanner.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.When;
import org.portfolioplanner.testing.Fixtures;

/** Portfolios of work that must all be done, in order, by scarce people. Only the last project has value, and loses one a year. */
public final class Schedules {
    private Schedules() {}

    public static Portfolio of(int jobs, int years, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Project> projects = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        List<String> roles = List.of("Fitters", "Welders");
        for (int job = 0; job < jobs; job++) {
            int duration = random.nextInt(1, 6);
            Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
            roles.forEach(role -> uses.put(role, Collections.nCopies(duration, BigDecimal.valueOf(random.nextInt(7)))));
            projects.add(Fixtures.project("J" + job, 0, 0)
                    .costs(Collections.nCopies(duration, BigDecimal.ZERO))
                    .uses(uses)
                    .decision(Decision.INCLUDE)
                    .build());
            links.add(Link.after("End", "J" + job, 0));
            if (job > 2) {
                links.add(Link.after("J" + job, "J" + random.nextInt(job), 0));
            }
        }
        Portfolio.Builder portfolio = Fixtures.portfolio(Collections.nCopies(years, BigDecimal.ZERO));
        int firstYear = portfolio.build().firstYear();
        projects.add(Fixtures.project("End", 0, 0)
                .npvByStart(IntStream.range(0, years)
                        .boxed()
                        .collect(Collectors.toMap(
                                year -> When.of(firstYear + year), year -> BigDecimal.valueOf(1000 - year))))
                .decision(Decision.INCLUDE)
                .build());
        return portfolio
                .projects(projects)
                .links(links)
                .resources(roles.stream()
                        .map(role -> new Resource(role, Collections.nCopies(years, BigDecimal.TEN)))
                        .toList())
                .build();
    }
}
