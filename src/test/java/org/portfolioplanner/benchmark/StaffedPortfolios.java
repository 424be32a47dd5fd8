package org.portfolioplanner.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.testing.Fixtures;

/** Portfolios that are planned in months, in which each project needs a few of many scarce roles. */
final class StaffedPortfolios {
    private StaffedPortfolios() {}

    /** The roles and the budgets can carry about half of the projects. */
    static Portfolio of(int count, int years, int roleCount) {
        SplittableRandom random = new SplittableRandom(count);
        int months = 12 * years;
        long[] work = new long[roleCount];
        long cost = 0;
        List<Project> projects = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int duration = random.nextInt(2, 13);
            int monthly = random.nextInt(10, 60);
            Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
            for (int role : random.ints(0, roleCount).distinct().limit(3).toArray()) {
                int people = random.nextInt(1, 5);
                int length = random.nextInt(1, duration + 1);
                uses.put("Role " + role, Collections.nCopies(length, BigDecimal.valueOf(people)));
                work[role] += (long) people * length;
            }
            cost += (long) monthly * duration;
            projects.add(Fixtures.project("P" + index, monthly * duration * random.nextInt(30, 200) / 100)
                    .costs(Collections.nCopies(duration, BigDecimal.valueOf(monthly)))
                    .uses(uses)
                    .build());
            if (index > 0 && random.nextInt(3) == 0) {
                links.add(Link.after("P" + index, "P" + random.nextInt(index), 0));
            }
        }
        return Fixtures.portfolio(Collections.nCopies(years, BigDecimal.valueOf(cost * 6 / 10 / years)))
                .calendar(new PlanCalendar(12, 0))
                .discountRate(new BigDecimal("0.1"))
                .resources(IntStream.range(0, roleCount)
                        .mapToObj(role -> new Resource(
                                "Role " + role,
                                Collections.nCopies(months, BigDecimal.valueOf(Math.max(5, work[role] / 2 / months)))))
                        .toList())
                .projects(projects)
                .links(links)
                .build();
    }
}
