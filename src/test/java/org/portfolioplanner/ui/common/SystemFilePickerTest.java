package org.portfolioplanner.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemFilePickerTest {
    @ParameterizedTest
    @CsvSource({"Mac OS X,*.*", "Windows 11,*.*", "Linux,*"})
    void allFilesHasEachSystemsPattern(String system, String pattern) {
        assertThat(SystemFilePicker.allFiles(system)).isEqualTo(pattern);
    }
}
