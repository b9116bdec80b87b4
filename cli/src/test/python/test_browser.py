"""What a student sees in JupyterLab. Screenshots are left in cli/target/screenshots."""

import re
import subprocess
import urllib.error
import urllib.request
from pathlib import Path

import pytest
from conftest import FOURSTEP, ROOT
from playwright.sync_api import expect

LESSONS = sorted(path.name for path in (Path(__file__).parents[4] / "notebooks").glob("*.ipynb"))
RED = "[data-mime-type='application/vnd.jupyter.stderr'], [data-mime-type='application/vnd.jupyter.error']"
FURNESS = """Furness.of(Matrix.parse("20 30 28\\n36 32 24\\n22 34 26"))
    .productions(98, 106, 122).attractions(102, 118, 106)"""
LOWEST_CONTRAST = """cells => {
  const parse = text => { const [r, g, b, a = 1] = text.match(/[\\d.]+/g).map(Number); return [r, g, b, a]; };
  const over = (top, under) => under.map((value, k) => top[k] * top[3] + value * (1 - top[3]));
  const behind = node => node ? over(parse(getComputedStyle(node).backgroundColor), behind(node.parentElement))
                              : [255, 255, 255];
  const light = rgb => rgb.map(value => Math.pow(value / 255, 2.2))
                          .reduce((sum, value, k) => sum + value * [0.2126, 0.7152, 0.0722][k], 0.05);
  return Math.min(...cells.map(cell => {
    const paper = behind(cell), ratio = light(over(parse(getComputedStyle(cell).color), paper)) / light(paper);
    return Math.max(ratio, 1 / ratio);
  }));
}"""


def assert_looks_right(notebook):
    expect(notebook.page.locator(RED)).to_have_count(0)
    assert notebook.outputs.locator("td").evaluate_all(LOWEST_CONTRAST) >= 4.5
    assert notebook.outputs.locator("img").evaluate_all("all => all.length && all.every(i => i.naturalWidth > 300)")


def test_the_server_asks_for_its_token(lab):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(f"{lab.url}/api/contents")
    assert LESSONS[0] in direct.open(f"{lab.url}/api/contents?token={lab.token}").read().decode()


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_runs_with_nothing_red(open_notebook, lesson):
    notebook = open_notebook(lesson)
    notebook.run_all()
    expect(notebook.outputs.last).to_contain_text("not marked yet")
    assert_looks_right(notebook)
    notebook.photograph(Path(lesson).stem)


@pytest.mark.parametrize("theme", ["Light", "Dark"])
def test_a_reopened_untrusted_notebook_keeps_its_looks(lab, open_notebook, theme):
    cells = [
        f"var run = {FURNESS}.tolerance(1e-12).solve(); run",
        'run.step("iteration 1 rows").table()',
        "run.convergence()",
        'Exercise.open("furness-three-zones").answer("a", 1.26, 1.15, 0.67)',
    ]
    notebook = open_notebook(lab.run(lab.write(f"{theme}.ipynb", *cells)), theme)
    expect(notebook.outputs).to_have_count(4)
    assert not notebook.is_trusted()
    assert_looks_right(notebook)
    solution = notebook.outputs.first
    worked = solution.locator("td[title='T₁₂ = t₁₂ × a₁ = 30 × 1.2564 = 37.69']")
    expect(worked).to_have_css("background-color", re.compile("230, 159, 0"))
    above, below = (solution.locator("span", has_text=re.compile(f"^{n}$")).last.bounding_box() for n in (98, 78))
    assert above["x"] == below["x"] and above["y"] < below["y"], "98 stands over 78"
    expect(solution.get_by_text("Iteration 3: scale the rows")).to_be_hidden()
    notebook.photograph(f"untrusted-{theme.lower()}")
    solution.locator("summary").click()
    expect(solution.get_by_text("Iteration 3: scale the rows")).to_be_visible()


def test_names_stay_text_even_when_trusted(lab, open_notebook):
    names = ["<img src=x onerror=document.title='run'>", "$5 to $9", "A&B_1 <x> 50%"]
    quoted = ", ".join(f'"{name}"' for name in names)
    notebook = open_notebook(lab.write("names.ipynb", f"{FURNESS}.zones({quoted}).iterations(1).solve()"))
    notebook.run_all()
    for name in names:
        expect(notebook.outputs.locator("th", has_text=name).first).to_have_text(name)
    expect(notebook.outputs.locator("mjx-container, img[src='x']")).to_have_count(0)


def test_a_refusal_is_one_plain_message(lab, open_notebook):
    notebook = open_notebook(lab.write("refusal.ipynb", f"{FURNESS}.attractions(102, 118, 131).solve()"))
    notebook.run_all()
    expect(notebook.outputs).to_contain_text("The productions add up to 326 and the attractions to 351")
    assert len(notebook.outputs.inner_text().strip().splitlines()) == 1
    notebook.photograph("refusal")


def test_a_large_matrix_is_cut_and_the_stop_button_stops_its_solver(lab, open_notebook):
    big = """var random = new Random(1);
var cells = new double[1500][];
for (int i = 0; i < 1500; i++) cells[i] = random.doubles(1500, 1, 9).toArray();
var big = Furness.of(Matrix.of(cells)).growth(random.doubles(1500, 1, 2).toArray()).scaleAttractions();
big.solve()"""
    endless = "big.iterations(100_000).solve();"
    busy = """Thread.sleep(500);
"solvers: " + Thread.getAllStackTraces().values().stream()
    .filter(s -> Arrays.toString(s).contains("Furness")).count()"""
    notebook = open_notebook(lab.write("stop.ipynb", big, endless, busy))
    notebook.wait_for_kernel("idle")
    notebook.command("notebook:run-cell-and-select-next")
    expect(notebook.outputs.last).to_contain_text("a corner of 1500 × 1500")
    assert len(notebook.outputs.last.inner_html().encode()) < 1_000_000
    notebook.page.keyboard.press("Shift+Enter")
    expect(notebook.outputs.last).to_contain_text(re.compile(r"^Iteration \d+: largest miss"))
    notebook.page.locator("[data-command='notebook:interrupt-kernel']").click()
    expect(notebook.outputs.last).to_contain_text("interrupted")
    notebook.command("notebook:run-cell")
    expect(notebook.outputs.last).to_contain_text("solvers: 0")
    notebook.photograph("large")


def test_a_lecturer_previews_a_worksheet_and_saves_it(lab, open_notebook):
    cells = [
        f"var run = {FURNESS}.iterations(1).solve(); run.worksheet().firstRowWorked()",
        'run.save("furness.pdf"); run.save("furness.xlsx"); run.worksheet().save("blank.pdf")',
    ]
    notebook = open_notebook(lab.write("print.ipynb", *cells))
    notebook.run_all()
    expect(notebook.outputs.last).to_contain_text("blank.pdf")
    expect(notebook.page.locator(RED)).to_have_count(0)
    assert "37.69" in notebook.outputs.first.inner_html() and "41.48" not in notebook.outputs.first.inner_html()
    assert (lab.course / "furness.pdf").read_bytes().startswith(b"%PDF")
    notebook.photograph("worksheet")


def test_a_handout_is_answered_saved_and_graded(lab, open_notebook):
    examples = ROOT / "exercises" / "examples"
    assign = ["assign", examples / "assignment.yaml", "--roster", examples / "roster.csv", "--out", lab.course / "hw"]
    subprocess.run([*FOURSTEP, *assign], check=True)
    notebook = open_notebook("hw/handouts/s001.ipynb")
    notebook.page.locator(".cm-content", has_text='q1.answer("a"').fill('q1.answer("a", 9, 8, 7);')
    notebook.run_all()
    expect(notebook.outputs).to_have_count(7)
    expect(notebook.outputs.first).to_contain_text("not right yet")
    expect(notebook.page.locator(f"{RED}, mjx-container")).to_have_count(0)
    notebook.photograph("handout")
    notebook.page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    grade = ["grade", lab.course / "hw/key.json", lab.course / "hw/handouts", "--out", lab.course / "marks"]
    subprocess.run([*FOURSTEP, *grade], check=True)
    assert "s001,Student One,graded,0,20,0,0,0,0,0,0,0,,s001" in (lab.course / "marks/grades.csv").read_text()
