"""Runs a notebook on the Fourstep kernel, and writes it with its outputs as a notebook or as HTML."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path
from typing import NoReturn

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError
from nbformat import NotebookNode

FAILED = 1
REFUSED = 2
KERNEL = {"name": "fourstep", "display_name": "Fourstep", "language": "java"}


def refuse(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(REFUSED)


def read(path: Path) -> NotebookNode:
    try:
        # From bytes, json tells UTF-8 from UTF-16 and skips a byte-order mark.
        notebook: NotebookNode = nbformat.reads(json.dumps(json.loads(path.read_bytes())), as_version=4)
        for cell in notebook.cells:
            if not isinstance(cell.source, str):
                raise TypeError("a cell's source is not text")
            if cell.cell_type == "code":
                cell.update(outputs=[], execution_count=None)
        notebook.metadata["kernelspec"] = nbformat.from_dict(KERNEL)
    except (OSError, ValueError, TypeError, AttributeError, KeyError, RecursionError, nbformat.ValidationError) as e:
        reason = str(e).partition("\n")[0]
        refuse(f"{path} is not a notebook that can be read ({reason}). Open it in JupyterLab and save it again.")
    return notebook


def execute(notebook: NotebookNode, folder: Path) -> str | None:
    """Runs the cells up to the first that fails, and returns what went wrong."""
    client = NotebookClient(notebook, kernel_name=KERNEL["name"], resources={"metadata": {"path": str(folder)}})
    client.record_timing = False
    client.startup_timeout = 180
    with tempfile.TemporaryFile() as log:
        try:
            client.execute(stdout=log, stderr=subprocess.STDOUT)
        except CellExecutionError:
            return first_error(notebook)
        except (DeadKernelError, RuntimeError) as error:
            log.seek(0)
            return f"The kernel stopped ({error}). Its last words:\n{log.read().decode(errors='replace')[-2000:]}"
    return None


def first_error(notebook: NotebookNode) -> str:
    for number, cell in enumerate(notebook.cells, 1):
        for output in cell.get("outputs", []):
            if output.output_type == "error":
                return f"Cell {number} failed:\n" + re.sub(r"\x1b\[[0-9;]*m", "", "\n".join(output.traceback))
    return "A cell failed."


def as_html(notebook: NotebookNode, title: str) -> str:
    from nbconvert import HTMLExporter  # Slow to import, and often not needed.

    exporter = HTMLExporter(embed_images=True)
    page: str = exporter.from_notebook_node(notebook, {"metadata": {"name": title}})[0]
    # Fourstep's outputs need no script. Only LaTeX or diagrams in the notebook's own text call for the network.
    text = "".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    if re.search(r"\$|\\\\[(\[]|\\begin|```mermaid", text):
        return page
    head, body = page.split("</head>", 1)
    return re.sub(r"<script\b.*?</script>", "", head, flags=re.DOTALL) + "</head>" + body


def write(path: Path, text: str) -> None:
    draft = path.with_name(f".fourstep-{uuid.uuid4()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(text.encode())
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        refuse(f"Could not write {path}: {error.strerror}. Close it if it is open, or choose another folder.")


def main(source: Path, target: Path) -> int:
    notebook = read(source)
    failure = execute(notebook, source.resolve().parent)
    is_html = target.suffix.lower() == ".html"
    write(target, as_html(notebook, source.stem) if is_html else nbformat.writes(notebook) + "\n")
    print(f"{failure}\nWrote {target}, as far as that." if failure else f"Wrote {target}", file=sys.stderr)
    return FAILED if failure else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
