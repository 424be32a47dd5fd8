package org.portfolioplanner.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Job;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

/** A workspace and a job with no window. The test's own thread stands in for the UI thread. */
public final class Backstage {
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    public final Workspace workspace = new Workspace();
    public final Job job = new Job(events::add);
    public final Desk desk = new Desk(workspace, null, null, null, page -> {}, status -> {});

    public Backstage(Document document) {
        workspace.open(document, true);
    }

    /** Three projects of which two fit, one a year. The best plan is A, then B, and is worth 130. */
    public static Portfolio twoYears() {
        return portfolio(numbers(10, 10), project("A", 90, 10), project("B", 50, 10), project("C", 20, 10))
                .discountRate(number("0.25"))
                .build();
    }

    public static Backstage withPlan(Map<String, Integer> starts) {
        return new Backstage(Document.of(twoYears()).withPlan(new Plan(starts)));
    }

    /** Delivers the job's next report. */
    public void step() throws InterruptedException {
        Runnable event = events.poll(2, TimeUnit.MINUTES);
        assertThat(event).as("the job's next report").isNotNull();
        event.run();
    }

    public void finish() throws InterruptedException {
        while (job.isRunning()) {
            step();
        }
    }
}
