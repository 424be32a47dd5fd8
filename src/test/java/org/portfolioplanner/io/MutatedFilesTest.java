package org.portfolioplanner.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.solver.Problem;

/** Whatever is done to a file, reading it gives a portfolio or a message, and never a crash or a hang. */
@Timeout(120)
class MutatedFilesTest {
    private static final List<String> NASTY = List.of(
            "",
            "\"",
            "null",
            "-",
            "(",
            "1e999",
            "1e-999",
            "9".repeat(60),
            "2027/28",
            "FY99",
            "0",
            "1",
            "-2147483648",
            "[",
            "{}",
            "[]",
            "\0",
            "\n",
            ";",
            ",",
            "\t",
            "%",
            "Total",
            "1.200",
            "1,2,3",
            "第九年",
            "2199",
            "1950",
            "31.12.69",
            "=A1",
            " ".repeat(3000),
            "(".repeat(200),
            "Year 0",
            "\uD83D",
            "?",
            "true");

    private static final List<String> LISTS = List.of(
            "ID,Name,Category,NPV,Cost,Duration,Start,Risk,Predecessors,Decision\n1,Kiln,Plant,5,\"1,200.5\",2,2027,High,,yes\n2,Roof,IT,6,7,18 months,01/02/2028,0.2,1,no\nTotal,,,11,1207.5,,,,,\n",
            "Plan\n\nProject;Costs;;Benefits;\n;2027;2028;2028;2029\nA;1,5;2;3;4\nB;-;(5);6;7\n",
            "Project\tYear\tAmount\tNPV\nA\t2027\t4\t9\nA\t2028\t5\t9\nB\t2027\t1\t2\nB\t2030\t1\t2\n",
            "Name,A,B,C\nCost year 1,1,2,3\nCost year 2,4,5,6\nYear 1 CF,7,8,9\n");

    @TempDir
    Path folder;

    private final Random random = new Random(11);

    private String mutated(String text) {
        String result = text;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            List<MatchResult> tokens = Pattern.compile("\"[^\"]*\"|[\\w.\\-/ ]+|.", Pattern.DOTALL)
                    .matcher(result)
                    .results()
                    .toList();
            MatchResult token = pick(tokens);
            String replacement = random.nextInt(3) == 0 ? pick(tokens).group() : pick(NASTY);
            result = result.substring(0, token.start()) + replacement + result.substring(token.end());
        }
        return result;
    }

    private interface Attempt {
        void run() throws Exception;
    }

    /** Both endings must occur, or the mutations are too mild or too wild to test anything. */
    private static void expectPortfoliosAndMessages(int rounds, Attempt attempt) throws Exception {
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            try {
                attempt.run();
            } catch (FileProblemException problem) {
                assertThat(problem.getMessage()).doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, rounds - 1);
    }

    @Test
    void portfolioFiles() throws Exception {
        String original = Files.readString(
                Path.of(getClass().getResource("version-1.portfolio").toURI()));
        expectPortfoliosAndMessages(3000, () -> {
            Opened opened = PortfolioFiles.open(
                    mutated(original).getBytes(StandardCharsets.UTF_8),
                    Path.of("x.portfolio"),
                    UnaryOperator.identity());
            assertThat(new Problem(opened.solvable().portfolio()).valueWithoutLimits())
                    .isFinite();
        });
    }

    @Test
    void lists() throws Exception {
        expectPortfoliosAndMessages(3000, () -> {
            ListTable table = ProjectList.ofText("list", mutated(pick(LISTS))).table(null, null, null);
            Mapping mapping = table.guess();
            if (random.nextBoolean() && !table.columns().isEmpty()) {
                mapping.assign(random.nextInt(table.columns().size()), pick(List.of(Role.values())));
            }
            mapping.setValuation(pick(List.of(Valuation.values())));
            assertThat(Importer.run(table, mapping).portfolio().projects()).isNotEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-1.portfolio", "version-3.portfolio"})
    void workbooks(String saved) throws Exception {
        Path file = folder.resolve("sample.xlsx");
        new Report(PortfolioFiles.open(Path.of(getClass().getResource(saved).toURI()))
                        .document()
                        .portfolio())
                .write(file);
        byte[] original = Files.readAllBytes(file);
        expectPortfoliosAndMessages(
                200, () -> PortfolioFiles.open(withCellsMutated(original), file, UnaryOperator.identity()));
    }

    private byte[] withCellsMutated(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                String changed = Pattern.compile("(?<=<[tv]>)[^<]*")
                        .matcher(xml)
                        .replaceAll(
                                text -> Matcher.quoteReplacement(random.nextInt(70) == 0 ? pick(NASTY) : text.group()));
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((random.nextInt(60) == 0 ? mutated(changed) : changed).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
