package org.portfolioplanner.ui.workspace;

import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;

/** The open document, with undo and redo. Every change to it goes through here, on the UI thread. */
public final class Workspace {
    private static final int MOST_STEPS = 300;
    private static final int NEW_HORIZON = 5;

    private record Step(String name, State state) {}

    private final Deque<Step> undoSteps = new ArrayDeque<>();
    private final Deque<Step> redoSteps = new ArrayDeque<>();
    private final List<Runnable> changeListeners = new ArrayList<>();
    private final List<Runnable> openListeners = new ArrayList<>();
    private final List<Runnable> editors = new ArrayList<>();
    private final Insights insights = new Insights();
    private final Set<String> agreedToSkip = new HashSet<>();
    private final int thisYear;
    private State state = stateOf(blank());
    private @Nullable Document saved = state.document();
    private @Nullable String groupColumn;

    public Workspace() {
        this(Year.now(ZoneId.systemDefault()).getValue());
    }

    @API(status = API.Status.INTERNAL)
    public Workspace(int thisYear) {
        this.thisYear = thisYear;
    }

    @API(status = API.Status.INTERNAL)
    public int thisYear() {
        return thisYear;
    }

    public static Document blank() {
        return Document.of(Portfolio.builder(Year.now(ZoneId.systemDefault()).getValue() + 1)
                .name("Untitled")
                .annualBudgets(Collections.nCopies(NEW_HORIZON, null))
                .build());
    }

    private static State stateOf(Document document) {
        return new State(document, document, null);
    }

    public State state() {
        return state;
    }

    public Document document() {
        return state.document();
    }

    public Portfolio portfolio() {
        return state.portfolio();
    }

    /** What to query in the present plan. */
    @API(status = API.Status.INTERNAL)
    public Review review() {
        return state.review(thisYear);
    }

    public Insights insights() {
        return insights;
    }

    /** The IDs that the user has agreed to leave out for unknown figures, and so is not asked about again. */
    Set<String> agreedToSkip() {
        return agreedToSkip;
    }

    /** The own column by which the user last grouped the plan, while it exists. Null means by category. */
    @API(status = API.Status.INTERNAL)
    public @Nullable String groupColumn() {
        return groupColumn != null && portfolio().ownColumns().contains(groupColumn) ? groupColumn : null;
    }

    /** A way of looking at the work, and so neither saved nor undone. */
    @API(status = API.Status.INTERNAL)
    public void groupBy(@Nullable String ownColumn) {
        groupColumn = ownColumn;
    }

    public void onChange(Runnable listener) {
        changeListeners.add(listener);
    }

    /** For when another document takes this one's place; called before the change listeners. */
    public void onOpen(Runnable listener) {
        openListeners.add(listener);
    }

    /** Registers a control that may hold typing not yet committed. */
    public void onFlush(Runnable commit) {
        editors.add(commit);
    }

    /** Commits any typing in progress. Call it before using the document as a whole. */
    public void flush() {
        List.copyOf(editors).forEach(Runnable::run);
    }

    /** Starts afresh with a document. It counts as changed unless the user has it safe elsewhere. */
    public void open(Document document, boolean safe) {
        flush();
        undoSteps.clear();
        agreedToSkip.clear();
        groupColumn = null;
        redoSteps.clear();
        saved = safe ? document : null;
        state = stateOf(document);
        List.copyOf(openListeners).forEach(Runnable::run);
        show(state);
    }

    /** Makes any number of edits as one undo step. Throws {@link RefusedEditException} with nothing changed. */
    public void edit(String name, Consumer<Draft> edits) {
        change(name, preview(edits));
    }

    /** The document as these edits would leave it. */
    public Document preview(Consumer<Draft> edits) {
        Draft draft = new Draft(document());
        edits.accept(draft);
        return draft.build();
    }

    public void change(String name, Document changed) {
        if (!changed.equals(document())) {
            record(name, state.with(changed));
        }
    }

    /** Takes a document whose plan was made for the inputs and pins of {@code basis}, by this run or (null) some other way. */
    public void adoptPlan(String name, Document changed, Document basis, @Nullable Outcome outcome) {
        State next = state.with(changed, basis, outcome);
        if (changed.equals(document())) {
            show(next);
        } else {
            record(name, next);
        }
    }

    /** Takes a plan that follows from the last step as part of that step, so that one undo takes back both. */
    @API(status = API.Status.INTERNAL)
    public void amendPlan(Document basis, Outcome outcome) {
        show(state.withPlan(basis, outcome));
    }

    /** What undo would bring back; with nothing to undo, the present. */
    @API(status = API.Status.INTERNAL)
    public State stateBefore() {
        return undoSteps.isEmpty() ? state : undoSteps.element().state();
    }

    private void record(String name, State next) {
        undoSteps.push(new Step(name, state));
        if (undoSteps.size() > MOST_STEPS) {
            undoSteps.removeLast();
        }
        redoSteps.clear();
        show(next);
    }

    public void undo() {
        travel(undoSteps, redoSteps);
    }

    public void redo() {
        travel(redoSteps, undoSteps);
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        flush();
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), state));
            show(step.state());
        }
    }

    /** What undo would take back; null if nothing. */
    public @Nullable String undoName() {
        return undoSteps.isEmpty() ? null : undoSteps.element().name();
    }

    public @Nullable String redoName() {
        return redoSteps.isEmpty() ? null : redoSteps.element().name();
    }

    public boolean hasUnsavedChanges() {
        return !document().equals(saved);
    }

    public void markSaved() {
        saved = document();
        show(state);
    }

    private void show(State next) {
        state = next;
        insights.keepIfTrueOf(next.document());
        List.copyOf(changeListeners).forEach(Runnable::run);
    }

    /** Takes the better plan that a why-not turned up. It reverses the project's fate, so that project's pin goes. */
    @API(status = API.Status.INTERNAL)
    public void adoptBetterPlan(Explanation found) {
        Document changed = document()
                .withPlan(found.otherPlan())
                .withoutPin(found.project().id());
        adoptPlan("the better plan", changed, changed, null);
    }
}
