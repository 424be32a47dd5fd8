package org.portfolioplanner.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.sensitivity.ConfidenceCurve;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.io.sheet.Looks;
import org.portfolioplanner.io.sheet.SheetFullException;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.io.standard.StandardWriter;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.risk.RiskProfile;
import org.portfolioplanner.risk.RiskWording;
import org.portfolioplanner.risk.Simulation;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** The exported workbook: a plan for readers, then the inputs, so that it opens again as the same portfolio. */
public final class Report {
    private static final int TEMPLATE_YEARS = 5;

    private final Portfolio portfolio;
    private final List<ReportTable> tables = new ArrayList<>();
    private @Nullable Plan plan;
    private String verdict = "";
    private Review review = Review.NONE;
    private boolean hasSpendSheet;
    private @Nullable String groupColumn;
    private int scenarios;
    private Map<String, String> reasons = Map.of();
    private List<OtherWay.Answer> otherWays = List.of();
    private List<ConfidenceCurve.Point> confidenceCurve = List.of();

    public Report(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    /** An empty workbook to fill in, with drop-downs and a sheet of help. */
    public static Report template(int firstYear) {
        return new Report(Portfolio.builder(firstYear)
                        .annualBudgets(Collections.nCopies(TEMPLATE_YEARS, null))
                        .build())
                .withTable(new ReportTable(
                        "Help",
                        "Fill in the other sheets, save, and open this workbook in Portfolio Planner. Only Projects is required.",
                        List.of("Sheet", "Column", "What to enter"),
                        StandardWriter.help()));
    }

    /** The verdict says how good the plan is proven to be. A plan that breaks a rule is marked so whatever it says. */
    public Report withPlan(Plan chosen, String howGood) {
        plan = chosen;
        verdict = howGood;
        return this;
    }

    /** What to query in the plan, which the summary shows before the figures. */
    @API(status = API.Status.INTERNAL)
    public Report withReview(Review ofPlan) {
        review = ofPlan;
        return this;
    }

    /** Why projects were not selected, by ID. */
    public Report withReasons(Map<String, String> byProject) {
        reasons = Map.copyOf(byProject);
        return this;
    }

    /** Why selected projects are not done in another way, or in full. */
    @API(status = API.Status.INTERNAL)
    public Report withOtherWays(List<OtherWay.Answer> answers) {
        otherWays = List.copyOf(answers);
        return this;
    }

    @API(status = API.Status.INTERNAL)
    public Report withConfidenceCurve(List<ConfidenceCurve.Point> points) {
        confidenceCurve = List.copyOf(points);
        return this;
    }

    /** Adds the spend by year for each value of an own column, or with null for each category. */
    @API(status = API.Status.INTERNAL)
    public Report withSpendBy(@Nullable String ownColumn) {
        hasSpendSheet = true;
        groupColumn = ownColumn;
        return this;
    }

    /** How many scenarios the document has, which the workbook does not. */
    @API(status = API.Status.INTERNAL)
    public Report withoutScenarios(int count) {
        scenarios = count;
        return this;
    }

    public Report withTable(ReportTable table) {
        tables.add(table);
        return this;
    }

    public void write(Path path) throws FileProblemException {
        try {
            SafeFile.write(path, this::write);
        } catch (SheetFullException full) {
            throw new FileProblemException(
                    path,
                    full.getMessage()
                            + " Remove resources or projects that you do not need, or save a .portfolio file instead.");
        }
    }

    private void write(OutputStream out) throws IOException {
        XSSFWorkbook base = new XSSFWorkbook();
        OwnExport.sign(base.getProperties());
        // The formulas are our own, and some read sheets that are still to come.
        base.setCellFormulaValidation(false);
        Looks looks = new Looks(base);
        PlanFrame frame = plan == null ? null : new PlanFrame(new PlanTotals(portfolio, plan));
        // Charts need their sheet in memory, and so it must be there before the streaming of the long ones begins.
        if (frame != null) {
            writeSheetsWithCharts(base, looks, frame);
        }
        try (SXSSFWorkbook workbook = new PackedWorkbook(base)) {
            Function<String, SheetWriter> newSheet = name -> new SheetWriter(workbook.createSheet(name), looks);
            if (frame != null) {
                writeLongSheets(newSheet, frame);
            }
            if (plan == null && !confidenceCurve.isEmpty()) {
                ReportTable curve = RiskTables.confidence(confidenceCurve, portfolio);
                curve.writeTo(newSheet.apply(curve.sheetName()));
            }
            tables.forEach(table -> table.writeTo(newSheet.apply(table.sheetName())));
            int firstInput = workbook.getNumberOfSheets();
            new StandardWriter(portfolio, newSheet).write();
            if (plan != null) {
                IntStream.range(firstInput, workbook.getNumberOfSheets())
                        .forEach(index -> leaveOutOfPrint(workbook, index));
            }
            workbook.write(out);
        }
    }

    /** A workbook cannot mark a sheet as not for printing, so its print area is one empty cell. */
    private static void leaveOutOfPrint(SXSSFWorkbook workbook, int index) {
        Sheet sheet = workbook.getSheetAt(index);
        int emptyRow = sheet.getLastRowNum() + 2;
        workbook.setPrintArea(index, 0, 0, emptyRow, emptyRow);
        sheet.setRepeatingRows(null);
        sheet.setRepeatingColumns(null);
        sheet.getFooter().setLeft("");
        sheet.getFooter().setRight("");
        workbook.getXSSFWorkbook().getSheetAt(index).setTabColor(Looks.colour(BarChart.GREY));
    }

    private void writeLongSheets(Function<String, SheetWriter> newSheet, PlanFrame frame) {
        if (frame.hasCashFlow()) {
            new ProjectFlowsSheet(frame)
                    .write(
                            newSheet.apply(ProjectFlowsSheet.NAME),
                            CashFlowSheet.rateFromElsewhere(portfolio.calendar()));
        }
        PlanSheets sheets = new PlanSheets(frame);
        if (hasSpendSheet) {
            sheets.writeSpend(newSheet.apply("Spend by year"), groupColumn);
        }
        new GanttSheets(frame).write(newSheet);
        if (Heat.isMappedFor(portfolio)) {
            new HeatSheet(frame).write(newSheet.apply(HeatSheet.NAME));
        }
        sheets.writeSelected(newSheet.apply("Selected"));
        sheets.writeNotSelected(newSheet.apply("Not selected"), reasons);
        if (!otherWays.isEmpty()) {
            ReportTable table = Tables.otherWays(otherWays, frame.totals);
            table.writeTo(newSheet.apply(table.sheetName()));
        }
    }

    private void writeSheetsWithCharts(XSSFWorkbook base, Looks looks, PlanFrame frame) {
        PlanTotals totals = frame.totals;
        RiskProfile risk = Simulation.isUncertain(portfolio) ? new Simulation(totals).run() : null;
        List<String> notes = new ArrayList<>(SkippedWording.sentences(frame.rejections.skipped()));
        if (risk != null && Simulation.hasCostRanges(portfolio)) {
            notes.add(RiskWording.chances(risk) + " See the Risk sheet.");
        }
        notes.add("The grey tabs hold the inputs, and are not printed. "
                + (scenarios == 0
                        ? "Scenarios stay"
                        : "The " + Wording.count(scenarios, "saved scenario") + (scenarios == 1 ? " stays" : " stay"))
                + " in the .portfolio file.");
        boolean misses = risk != null && RiskWording.missesConfidence(risk, portfolio);
        new SummarySheet(frame, base.createSheet("Summary"), looks)
                .write(misses ? RiskWording.missed(portfolio) : verdict, review, notes);
        if (risk != null) {
            new RiskSheet(totals, risk, base.createSheet("Risk"), looks).write(confidenceCurve);
        }
        if (frame.hasCashFlow()) {
            new CashFlowSheet(frame).write(base.createSheet(CashFlowSheet.NAME), looks);
        }
    }
}
