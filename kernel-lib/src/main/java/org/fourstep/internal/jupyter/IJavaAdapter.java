package org.fourstep.internal.jupyter;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.UUID;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Progress;

/** Teaches classic IJava what {@link JJavaExtension} teaches JJava. */
final class IJavaAdapter {
    private IJavaAdapter() {}

    /** IJava itself is not published as a library, so its kernel is asked for by name. */
    static Object start(Class<?> ijava) {
        try {
            Object kernel = ijava.getMethod("getKernelInstance").invoke(null);
            install((BaseKernel) kernel);
            return kernel;
        } catch (ReflectiveOperationException e) {
            throw new FourstepException(
                    "This IJava is not one that Fourstep knows. Use IJava 1.3, or run fourstep install.", e);
        }
    }

    static void install(BaseKernel kernel) {
        Screen.attach(kernel, output -> {
            DisplayData data = new DisplayData();
            output.forEach(data::putData);
            kernel.display(data);
        });
        Progress.showOn(() -> {
            String id = UUID.randomUUID().toString();
            DisplayData line = new DisplayData("");
            line.setDisplayId(id);
            kernel.display(line);
            return text -> kernel.getIO()
                    .display
                    .updateDisplay(id, text.isEmpty() ? new DisplayData() : new DisplayData(text));
        });
        for (Class<?> type : Outputs.TYPES) {
            kernel.getRenderer()
                    .createRegistration(type)
                    .preferring("text/html", "text/plain")
                    .register((value, context) -> Outputs.of(value).forEach(context.getOutputContainer()::putData));
        }
    }
}
