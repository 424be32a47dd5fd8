package org.portfolioplanner.io.list;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a known portfolio as a list, in a random mixture of the layouts that people use. */
final class ListLayouts {
    static final int FIRST_YEAR = 2091;
    private static final List<String> FUNDS = List.of("Bond", "Grant");
    private static final List<String> DEPARTMENTS = List.of("Parks", "Roads", "Water");
    private static final List<String> PLACES =
            List.of("Mill", "Quay", "Ash", "Elm", "Fen", "Moor", "Kiln", "Weir", "Holt", "Lea", "Dale", "Ford");

    /** Its amounts are by year, then by fund. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Known(String id, String name, String department, int npv, int[][] amounts) {
        int in(int year) {
            return amounts[year][0] + amounts[year][1];
        }
    }

    enum Rows {
        ONE,
        FUNDS,
        FUNDS_AND_TOTAL,
        TOTAL_AND_FUNDS,
        FUNDS_NAMED_ONCE,
        TASKS_REPEATING,
        UNTITLED_PARTS,
        PLAN_AND_ACTUAL
    }

    enum Columns {
        YEARS,
        FUNDS,
        UNKNOWN_FUNDS,
        FUNDS_UNDER_YEARS,
        QUARTERS,
        FUNDS_AND_TOTAL,
        SPAN
    }

    enum Groups {
        COLUMN,
        FIRST_ROW,
        MERGED,
        HEADINGS,
        SUBTOTALS,
        SUMS_ABOVE,
        BLOCKS,
        SHEETS
    }

    private record Column(String upper, String title, ToIntFunction<int[][]> amount) {}

    private final Random random;
    final List<Known> projects = new ArrayList<>();
    final Rows rows;
    final Columns columns;
    final Groups groups;
    private final boolean hasIds;
    private final List<Column> money = new ArrayList<>();
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private Sheet sheet;
    private int next;

    ListLayouts(long seed) {
        random = new Random(seed);
        random.nextLong();
        rows = pick(Rows.values());
        columns = pick(Columns.values());
        groups = pick(Groups.values());
        hasIds = random.nextBoolean();
        // Round amounts add up by chance, and odd ones hide nothing.
        int unit = random.nextBoolean() ? 50 : 7;
        for (int index = 0, count = 6 + random.nextInt(7); index < count; index++) {
            int[][] amounts = new int[4][];
            Arrays.setAll(amounts, year ->
                    new int[] {4 * unit * (1 + random.nextInt(9)), 4 * unit * random.nextInt(5)});
            amounts[3] = columns == Columns.SPAN ? amounts[2] : amounts[3];
            projects.add(new Known(
                    "K" + (index + 1),
                    PLACES.get(index) + " works",
                    DEPARTMENTS.get(3 * index / count),
                    10 + random.nextInt(900),
                    amounts));
        }
        chooseColumns();
    }

    private <T> T pick(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private void chooseColumns() {
        if (random.nextBoolean()) {
            money.add(new Column("", "Actual " + (FIRST_YEAR - 1), amounts -> amounts[0][0] / 2));
        }
        String prefix = pick(new String[] {"", "Budget ", "FY", "Custo ", "Importo "});
        IntStream.range(0, columns == Columns.SPAN ? 3 : 4).forEach(index -> {
            String year = String.valueOf(FIRST_YEAR + index);
            ToIntFunction<int[][]> whole = amounts -> amounts[index][0] + amounts[index][1];
            switch (columns) {
                case YEARS -> money.add(new Column("", prefix + year, whole));
                case SPAN ->
                    money.add(
                            index < 2
                                    ? new Column("", prefix + year, whole)
                                    : new Column(
                                            "",
                                            prefix + year + " to " + (FIRST_YEAR + 3),
                                            amounts -> 2 * whole.applyAsInt(amounts)));
                case QUARTERS ->
                    IntStream.rangeClosed(1, 4)
                            .forEach(quarter -> money.add(new Column(
                                    "", "Q" + quarter + " " + year, amounts -> whole.applyAsInt(amounts) / 4)));
                default ->
                    IntStream.range(0, 2).forEach(fund -> {
                        String name = columns == Columns.UNKNOWN_FUNDS
                                ? List.of("Harbour", "Lottery").get(fund)
                                : FUNDS.get(fund);
                        money.add(
                                columns == Columns.FUNDS_UNDER_YEARS
                                        ? new Column(fund == 0 ? year : "", name, amounts -> amounts[index][fund])
                                        : new Column("", name + " " + year, amounts -> amounts[index][fund]));
                    });
            }
            if (columns == Columns.FUNDS_AND_TOTAL) {
                money.add(new Column("", "Total " + year, whole));
            }
        });
        if (random.nextBoolean()) {
            money.add(new Column(
                    "",
                    "Total",
                    amounts -> Stream.of(amounts).flatMapToInt(IntStream::of).sum()));
        }
    }

    byte[] write() throws IOException {
        for (String department : DEPARTMENTS) {
            if (sheet == null || groups == Groups.SHEETS) {
                sheet = workbook.createSheet(groups == Groups.SHEETS ? department : "Plan");
                next = 0;
                if (random.nextBoolean()) {
                    line(List.of("Capital programme"));
                    next++;
                }
            }
            writeDepartment(department);
        }
        if (groups != Groups.SHEETS) {
            writeExtras();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        workbook.close();
        return out.toByteArray();
    }

    private void writeDepartment(String department) {
        List<Known> own = projects.stream()
                .filter(project -> project.department().equals(department))
                .toList();
        if (groups == Groups.BLOCKS) {
            next++;
            line(List.of(department));
        }
        if (department.equals(DEPARTMENTS.get(0)) || groups == Groups.BLOCKS || groups == Groups.SHEETS) {
            writeTitles();
        }
        if (groups == Groups.HEADINGS) {
            line(List.of(department));
        }
        if (groups == Groups.SUMS_ABOVE) {
            figures("", "", department, "", "", sum(own));
        }
        int first = next;
        own.forEach(project -> writeProject(project, first));
        if (groups == Groups.MERGED) {
            sheet.addMergedRegion(new CellRangeAddress(first, next - 1, 0, 0));
        }
        if (groups == Groups.SUBTOTALS) {
            figures("", "", "Subtotal " + department, "", "", sum(own));
        }
    }

    private void writeTitles() {
        if (columns == Columns.FUNDS_UNDER_YEARS) {
            line(cells("", "", "", "", "", money.stream().map(Column::upper)));
        }
        String part = switch (rows) {
            case ONE -> "Owner";
            case TASKS_REPEATING -> "Task";
            case UNTITLED_PARTS, PLAN_AND_ACTUAL -> "Detail";
            default -> "Funding source";
        };
        line(cells(
                "Department",
                "Project ID",
                "Project name",
                part,
                "NPV",
                money.stream().map(Column::title)));
    }

    private void writeProject(Known project, int departmentsFirstRow) {
        List<Map.Entry<String, int[][]>> parts = new ArrayList<>();
        switch (rows) {
            case ONE -> parts.add(Map.entry("Estates", project.amounts()));
            case TASKS_REPEATING ->
                List.of("Dig", "Lay", "Seal")
                        .subList(0, 1 + random.nextInt(3))
                        .forEach(task -> parts.add(Map.entry(task, project.amounts())));
            case PLAN_AND_ACTUAL ->
                parts.addAll(List.of(Map.entry("Plan", project.amounts()), Map.entry("Actual", only(project, 1))));
            default ->
                IntStream.range(0, 2)
                        .forEach(fund -> parts.add(Map.entry(
                                rows == Rows.UNTITLED_PARTS ? "Lot " + (char) ('A' + fund) : FUNDS.get(fund),
                                only(project, fund))));
        }
        if (rows == Rows.FUNDS_AND_TOTAL || rows == Rows.TOTAL_AND_FUNDS) {
            parts.add(rows == Rows.FUNDS_AND_TOTAL ? 2 : 0, Map.entry("Total", project.amounts()));
        }
        int first = next;
        for (Map.Entry<String, int[][]> part : parts) {
            boolean named = rows != Rows.FUNDS_NAMED_ONCE || next == first;
            figures(
                    groups == Groups.COLUMN || next == departmentsFirstRow ? project.department() : "",
                    named ? project.id() : "",
                    named ? project.name() : "",
                    part.getKey(),
                    named ? project.npv() : "",
                    part.getValue());
        }
    }

    private void writeExtras() {
        int last = next;
        if (random.nextBoolean()) {
            figures("", "", "Total", "", "", sum(projects));
        }
        switch (random.nextInt(5)) {
            case 0 -> {
                next++;
                line(List.of("Staff", "Grade", "Annual cost"));
                IntStream.range(0, 40).forEach(person -> line(List.of("Post " + person, "Senior", 900 + person)));
            }
            case 1 ->
                IntStream.range(0, last + 3).forEach(index -> {
                    Row row = CellUtil.getRow(index, sheet);
                    row.createCell(money.size() + 7).setCellValue("Setting " + (char) ('a' + index % 26));
                    row.createCell(money.size() + 8).setCellValue(100 + index);
                });
            case 2 -> {
                sheet = workbook.createSheet("Payments");
                next = 0;
                line(List.of("Project name", "Invoice", "Amount"));
                IntStream.range(0, 60)
                        .forEach(payment ->
                                line(List.of(projects.get(payment % 6).name(), "A-" + payment, 5 + payment)));
            }
            case 3 -> line(List.of("* Amounts are estimates"));
            default -> {}
        }
    }

    private static int[][] only(Known project, int fund) {
        return Stream.of(project.amounts())
                .map(year -> fund == 0 ? new int[] {year[0], 0} : new int[] {0, year[1]})
                .toArray(int[][]::new);
    }

    private static int[][] sum(List<Known> some) {
        return IntStream.range(0, 4)
                .mapToObj(year -> IntStream.range(0, 2)
                        .map(fund -> some.stream()
                                .mapToInt(project -> project.amounts()[year][fund])
                                .sum())
                        .toArray())
                .toArray(int[][]::new);
    }

    private void figures(String department, String id, String name, String part, Object npv, int[][] amounts) {
        line(cells(
                department,
                id,
                name,
                part,
                npv,
                money.stream().map(column -> column.amount().applyAsInt(amounts))));
    }

    private List<Object> cells(String department, String id, String name, String part, Object npv, Stream<?> rest) {
        List<Object> cells = new ArrayList<>();
        if (Set.of(Groups.COLUMN, Groups.FIRST_ROW, Groups.MERGED).contains(groups)) {
            cells.add(department);
        }
        if (hasIds) {
            cells.add(id);
        }
        cells.addAll(List.of(name, part, npv));
        rest.forEach(cells::add);
        return cells;
    }

    private void line(List<Object> cells) {
        Row row = sheet.createRow(next++);
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Integer number) {
                row.createCell(column).setCellValue(number);
            } else {
                row.createCell(column).setCellValue((String) cells.get(column));
            }
        }
    }

    @Override
    public String toString() {
        return rows + " " + columns + " " + groups + (hasIds ? " with IDs" : "");
    }
}
