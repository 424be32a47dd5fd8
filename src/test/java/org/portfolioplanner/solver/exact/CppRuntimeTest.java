package org.portfolioplanner.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.classPath;
import static org.portfolioplanner.testing.Fixtures.java;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.Launcher;

class CppRuntimeTest {
    @TempDir
    Path folder;

    /** A folder with a library that has only the start of a version resource. */
    private File runtime(String name, int major, int minor) throws IOException {
        ByteBuffer library = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        library.position(70).put("VS_VERSION_INFO\0\0".getBytes(StandardCharsets.UTF_16LE));
        library.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) major);
        Path home = Files.createDirectories(folder.resolve(name));
        Files.write(home.resolve("msvcp140.dll"), library.array());
        return home.toFile();
    }

    @ParameterizedTest
    @CsvSource({"14,0,false", "14,39,false", "14,40,true", "14,50,true", "15,0,true"})
    void theOldestSafeVersionIs1440(int major, int minor, boolean safe) throws IOException {
        assertThat(CppRuntime.problemIn(List.of(runtime("bin", major, minor))).isEmpty())
                .isEqualTo(safe);
    }

    @Test
    void theFirstCopyDecides() throws IOException {
        File old = runtime("old", 14, 36);
        File current = runtime("current", 14, 44);
        assertThat(CppRuntime.problemIn(List.of(folder.toFile(), current, old))).isEmpty();
        assertThat(CppRuntime.problemIn(List.of(old, current)).orElseThrow())
                .contains(old.toString(), "is version 14.36");
    }

    @Test
    void aMissingOrDamagedCopyIsNotRisked() throws IOException {
        assertThat(CppRuntime.problemIn(List.of(folder.toFile())).orElseThrow()).contains("not found");
        Files.writeString(folder.resolve("msvcp140.dll"), "MZ");
        assertThat(CppRuntime.problemIn(List.of(folder.toFile())).orElseThrow()).contains("states no version");
    }

    @ParameterizedTest
    @CsvSource({"36,1", "44,0"})
    void theInstallerBuildRefusesAnOldJdk(int minor, int code) throws Exception {
        runtime("bin", 14, minor);
        assertThat(java(classPath(), CppRuntime.class, folder.toString())
                        .start()
                        .waitFor())
                .isEqualTo(code);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "It passes Linux off as Windows")
    void withAnOldRuntimeTheGeneticAlgorithmRunsAndSaysWhy() throws Exception {
        ProcessBuilder command = java(
                classPath(),
                Launcher.class,
                "solve",
                "sample-portfolios/rd-portfolio.portfolio",
                "--method",
                "exact",
                "--generations",
                "3",
                "--time-limit",
                "600");
        command.command().addAll(1, List.of("-Dos.name=Windows 11", "-Djava.library.path=" + runtime("bin", 14, 36)));
        Process process = command.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("the genetic algorithm ran alone", "is version 14.36", "Use a current JDK", "Value ");
        assertThat(process.waitFor()).isZero();
    }
}
