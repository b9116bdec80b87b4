package org.fourstep.internal.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fourstep.Examples;
import org.fourstep.distribution.GrowthSolution;
import org.fourstep.internal.base.Progress;
import org.fourstep.internal.page.Block;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IJavaAdapterTest {
    private final List<DisplayData> shown = new ArrayList<>();
    private final BaseKernel kernel = new BaseKernel() {
        @Override
        public DisplayData eval(String code) {
            return new DisplayData(code);
        }

        @Override
        public LanguageInfo getLanguageInfo() {
            return new LanguageInfo.Builder("Java").build();
        }

        @Override
        public void display(DisplayData data) {
            shown.add(data);
        }
    };

    @AfterEach
    void detach() {
        System.clearProperty("fourstep.plainErrors");
        Progress.showOn(() -> text -> {});
    }

    private String html(Object value) {
        return (String) kernel.getRenderer().render(value).getData(MIMEType.TEXT_HTML);
    }

    @Test
    void iJavasOwnRendererShowsSolutionsTablesChartsAndAnswers() {
        IJavaAdapter.install(kernel);
        GrowthSolution run = Examples.furness().solve();
        assertThat(html(run)).contains("Furness method", "37.69");
        assertThat(html(run.step("iteration 1 rows").table())).contains("<table", "1.2564");
        assertThat(html(run.convergence())).contains("data:image/png");
        Screen.show(List.of(Block.paragraph("Recorded")), Map.of("application/x+json", Map.of("a", 1)));
        assertThat(shown)
                .singleElement()
                .satisfies(data -> assertThat(data.getData(MIMEType.parse("application/x+json")))
                        .isEqualTo(Map.of("a", 1)));
    }
}
