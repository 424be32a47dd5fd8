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
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.SkippedWording;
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
import org.portfolioplanner.rules.RulesCheck;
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
        Looks looks = new Looks(base);
        PlanSheets planSheets = null;
        if (plan != null) {
            PlanTotals totals = new PlanTotals(portfolio, plan);
            List<String> broken = RulesCheck.brokenRules(portfolio, plan);
            Rejections rejections = new Rejections(portfolio, plan);
            writeSheetsWithCharts(base, looks, totals, broken, rejections.skipped());
            planSheets = new PlanSheets(totals, broken, rejections);
        }
        try (SXSSFWorkbook workbook = new PackedWorkbook(base)) {
            Function<String, SheetWriter> newSheet = name -> new SheetWriter(workbook.createSheet(name), looks);
            if (planSheets != null) {
                if (hasSpendSheet) {
                    planSheets.writeSpend(newSheet.apply("Spend by year"), groupColumn);
                }
                planSheets.writeGantt(newSheet.apply("Gantt"));
                planSheets.writeSelected(newSheet.apply("Selected"));
                planSheets.writeNotSelected(newSheet.apply("Not selected"), reasons);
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

    /** Charts need their sheet in memory; the long sheets that follow are streamed. */
    private void writeSheetsWithCharts(
            XSSFWorkbook base, Looks looks, PlanTotals totals, List<String> broken, Skipped skipped) {
        RiskProfile risk = Simulation.isUncertain(portfolio) ? new Simulation(totals).run() : null;
        List<String> notes = new ArrayList<>(SkippedWording.sentences(skipped));
        if (risk != null && Simulation.hasCostRanges(portfolio)) {
            notes.add(RiskWording.chances(risk) + " See the Risk sheet.");
        }
        notes.add("The grey tabs hold the inputs, and are not printed. "
                + (scenarios == 0
                        ? "Scenarios stay"
                        : "The " + Wording.count(scenarios, "saved scenario") + (scenarios == 1 ? " stays" : " stay"))
                + " in the .portfolio file.");
        boolean misses = risk != null && RiskWording.missesConfidence(risk, portfolio);
        new SummarySheet(totals, base.createSheet("Summary"), looks)
                .write(misses ? RiskWording.missed(portfolio) : verdict, review, broken, notes);
        if (risk != null) {
            new RiskSheet(totals, risk, base.createSheet("Risk"), looks).write(confidenceCurve);
        }
    }
}
