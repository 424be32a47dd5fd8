package org.portfolioplanner.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.portfolioplanner.testing.Fixtures.number;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.Sample;
import org.portfolioplanner.ui.common.AppFolder;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Workspace;

class SaveControllerTest {
    @Test
    void theFirstSaveAsksWhereAndLaterOnesDoNot(@TempDir Path folder) throws Exception {
        Path target = folder.resolve("work.portfolio");
        Deque<Path> answers = new ArrayDeque<>(List.of(target));
        FilePicker picker = new FilePicker() {
            @Override
            public Path pickToOpen(String title, Kind kind) {
                return null;
            }

            @Override
            public Path pickToSave(String title, Kind kind, String suggestedStem) {
                return answers.remove();
            }
        };
        Workspace workspace = new Workspace();
        AppFolder home = new AppFolder(folder.resolve("home"));
        Recovery recovery = new Recovery(workspace, home);
        Desk desk = new Desk(workspace, null, picker, home, page -> {}, status -> {});
        SaveController saving = new SaveController(desk, recovery);
        OpenController files = new OpenController(desk, recovery, saving);
        files.openSample(Sample.STARTER);
        assertThat(saving.save()).isTrue();
        workspace.edit("a cut", draft -> draft.budgets().set(0, number(7)));
        assertThat(saving.save()).isTrue();
        recovery.close();

        assertThat(PortfolioFiles.open(target).document()).isEqualTo(workspace.document());
        assertThat(workspace.hasUnsavedChanges()).isFalse();
        assertThat(files.recent()).containsExactly(target);
    }
}
