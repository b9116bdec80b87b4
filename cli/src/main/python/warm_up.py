"""Takes the kernel through a typical session, so that its JVM archives the classes that one needs."""

import sys

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

SECONDS = 180
CELLS = [
    '''var base = Matrix.parse("""
        O/D  1   2
        1    20  30
        2    36  32""");
    var run = Furness.of(base).productions(60, 80).attractions(70, 70)
        .rounding(Rounding.factors(3).trips(2)).solve();
    run''',
    'run.step("iteration 1 rows").why("trips", 1, 2)',
    'run.step("iteration 1 rows").table()',
    'var ex = Exercise.open("furness-three-zones"); ex',
    'ex.answer("a", 1, 2, 3)',
]


def main(folder: str) -> None:
    manager = KernelManager(kernel_name="warm-up", kernel_spec_manager=KernelSpecManager(kernel_dirs=[folder]))
    manager.start_kernel()
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(timeout=SECONDS)
        for cell in CELLS:
            reply = client.execute_interactive(cell, timeout=SECONDS, output_hook=lambda _: None)["content"]
            if reply["status"] != "ok":
                sys.exit(f"{cell}\nfailed: {reply.get('evalue')}")
    finally:
        client.stop_channels()
        # The archive is written as the JVM exits, which takes longer than Jupyter usually waits.
        manager.shutdown_wait_time = SECONDS
        manager.shutdown_kernel()


if __name__ == "__main__":
    main(sys.argv[1])
