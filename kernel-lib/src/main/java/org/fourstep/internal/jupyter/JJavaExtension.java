package org.fourstep.internal.jupyter;

import java.util.UUID;
import java.util.function.Consumer;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.fourstep.internal.base.Progress;

/** Teaches a JJava kernel to show Fourstep's values, Tablesaw tables and XChart charts. */
public final class JJavaExtension implements Extension {
    @Override
    public void install(BaseKernel kernel) {

        Progress.showOn(() -> progress(kernel));
        Screen.attach(kernel, output -> {
            DisplayData data = new DisplayData();
            output.forEach(data::putData);
            kernel.display(data);
        });
        for (Class<?> type : Outputs.TYPES) {
            kernel.getRenderer()
                    .createRegistration(type)
                    .preferring("text/html", "text/plain")
                    .register((value, context) -> Outputs.of(value).forEach(context.getOutputContainer()::putData));
        }
    }

    /** Installs this in the running kernel, and returns that. */
    static Object start() {
        BaseKernel kernel = BaseKernel.notebookKernel();
        new JJavaExtension().install(kernel);
        return kernel;
    }

    private static Consumer<String> progress(BaseKernel kernel) {
        String id = UUID.randomUUID().toString();
        DisplayData line = new DisplayData("");
        // This gives the line its id. setDisplayId would too, but its signature differs between versions of JJava.
        kernel.getIO().display.updateDisplay(id, line);
        kernel.display(line);
        return text ->
                kernel.getIO().display.updateDisplay(id, text.isEmpty() ? new DisplayData() : new DisplayData(text));
    }
}
