package org.fourstep.internal.jupyter;

import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** Teaches a JJava kernel to show Fourstep's values, Tablesaw tables and XChart charts. */
public final class JJavaExtension implements Extension {
    @Override
    public void install(BaseKernel kernel) {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        System.setProperty("fourstep.plainErrors", "true");
        for (Class<?> type : Outputs.TYPES) {
            kernel.getRenderer()
                    .createRegistration(type)
                    .preferring("text/html", "text/plain")
                    .register((value, context) -> Outputs.of(value).forEach(context.getOutputContainer()::putData));
        }
    }
}
