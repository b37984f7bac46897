"""Twenty overlays on each other and twenty `top` screens are calculated, and no more."""

import pytest
import yaml
from pytest import approx

from support import build, query, run, write_inputs

# Stock n closes at n, and then at n + 1.
PRICES = "security_id,trade_date,close\n" + "\n".join(
    f"S{n:02},2024-01-04,{n}\nS{n:02},2024-01-05,{n + 1}" for n in range(1, 26)
)


def write(folder, screens, overlays):
    """Each screen keeps all but the cheapest stock that is left."""
    shares = [(24.0 - place - 0.5) / (25 - place) for place in range(screens)]
    screened = {"screens": [{"measure": "price", "top": share} for share in shares]}
    definitions = [{"id": "TOP", "start": "2024-01-04", "weight": "price", **screened}]
    for depth in range(1, overlays + 1):
        below = f"O{depth - 1}" if depth > 1 else "TOP_PR"
        definitions.append({"id": f"O{depth}", "underlying": below, "exposure": 1.1})
    (write_inputs(folder, prices=PRICES) / "indices").mkdir()
    for each in definitions:
        (folder / f"indices/{each['id']}.yml").write_text(yaml.safe_dump(each))
    return folder


def test_the_deepest_that_are_allowed(tmp_path):
    build(write(tmp_path / "inputs", 20, 20), tmp_path / "w.duckdb")
    audit = "select security_id, rule from marts.fct_selection_audit where not is_selected"
    assert dict(query(tmp_path / "w.duckdb", audit)) == {
        f"S{n:02}": f"screen_{n}" for n in range(1, 21)
    }
    last = "select index_id, level from marts.fct_index_levels where trade_date = '2024-01-05'"
    levels = dict(query(tmp_path / "w.duckdb", last))
    # The five that are left cost 21 + 22 + 23 + 24 + 25, and gain 1 each.
    assert [levels[f"O{n}"] for n in range(1, 21)] == approx(
        [1000 * (1 + 1.1**n * 5 / 115) for n in range(1, 21)], rel=1e-12
    )


@pytest.mark.parametrize(
    ("screens", "overlays", "words"),
    [
        (21, 0, "TOP.yml, line 44, screens.top: a definition can have at most 20 screens with"),
        (
            1,
            200,
            "O21.yml, line 3, underlying: at most 20 overlays and blends can be stacked",
        ),
    ],
)
def test_one_more_is_refused(tmp_path, screens, overlays, words):
    inputs = write(tmp_path / "inputs", screens, overlays)
    result = run("build", "--data", inputs, "--warehouse", tmp_path / "w.duckdb")
    assert result.returncode == 2
    assert words in result.stderr and len(result.stderr.splitlines()) < 7
