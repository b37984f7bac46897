"""Five evenings around a review, on a part of the real market whose past is revised each night."""

import duckdb
from pytest import approx

from support import query, quoted, run
from support.flat_markets import write_market

EVENINGS = ["2020-09-10", "2020-09-11", "2020-09-17", "2020-09-18", "2020-09-21", "2020-09-22"]
SCHEDULE = "start: 2019-12-20, schedule: {weights: 6 days before}"
DEFINITIONS = {
    "LARGE": f"{SCHEDULE}, select: {{count: 50, enter: 45, stay: 55}}, weight: float_cap",
    "CHEAP": f"{SCHEDULE}, score: {{measures: [earnings_yield]}}, select: {{count: 30}}",
}
OVERRIDES = "strategy_id,parameter,value\n" + "\n".join(
    f"quality_momentum,{row}"
    for row in (
        "min_candidates,100",
        "momentum_count,100",
        "selected_count,40",
        "sector_cap_margin,0.5",
    )
)
# Moves that these stocks really made in the week, which a desk would check and acknowledge.
CHECKED = """issue,security_id,issue_date
extreme_move,CIDM,2020-09-11
extreme_move,ARWR,2020-09-16
extreme_move,CRDF,2020-09-17
extreme_move,CRDF,2020-09-21
extreme_move,CUB,2020-09-21"""
FLAGS = ["--family=rules", "--family=quality_momentum", "--max-restatement-bp=1"]
WEIGHTS = "select (portfolio_id, effective_date, security_id), weight from marts.fct_target_weights"
LEVELS = "select (index_id, trade_date), level from marts.fct_index_levels"


def write_inputs_of(night, market, folder):
    """Each night scales every old share count and net income by up to 30% either way."""

    def revised(column, key):
        change = f"0.3 * sin({night} * (ascii({key}) + ascii(reverse({key}))))"
        return f"* replace ({column} * (1 + {change}) as {column})"

    tables = {
        "prices": ("*", "security_id < 'E' and trade_date >= '2018-11-01'"),
        "corporate_actions": ("*", "security_id < 'E' and ex_date >= '2018-11-05'"),
        "securities": ("*", "security_id < 'E'"),
        "shares": (revised("shares_outstanding", "security_id"), "security_id < 'E'"),
        "fundamentals": (revised("net_income", "company_id"), "company_id < 'E'"),
    }
    write_market(folder, DEFINITIONS, strategy_overrides=OVERRIDES, acknowledgements=CHECKED)
    for table, (columns, rows) in tables.items():
        [file] = market.glob(f"{table}.*")
        rows = duckdb.sql(f"select {columns} from {quoted(file)} where {rows}")
        rows.write_parquet(str(folder / f"{table}.parquet"))
    return folder


def test_kept_reviews_keep_every_weight_and_level(real_data, tmp_path):
    warehouse = tmp_path / "desk.duckdb"

    def build(night, *flags):
        inputs = write_inputs_of(night, real_data / "market", tmp_path / "inputs")
        place = ["--data", inputs, "--warehouse", warehouse, "--through", EVENINGS[night]]
        return run("build", *place, *FLAGS, *flags)

    assert build(0).returncode == 0
    announced, published = (dict(query(warehouse, sql)) for sql in (WEIGHTS, LEVELS))
    assert {key[0] for key in announced} == {*DEFINITIONS, "quality_momentum"}
    guards = ["--strict", "--since", EVENINGS[1]]

    stopped = build(1, *guards)
    assert stopped.returncode == 2
    assert "(review_changed)" in stopped.stderr and ": it adds " in stopped.stderr
    for night in range(1, 6):
        result = build(night, *guards, "--keep-reviews")
        assert result.returncode == 0, result.stderr
        assert result.stdout.splitlines()[0].endswith("(review_changed)")
        assert dict(query(warehouse, WEIGHTS)) == announced
        levels = dict(query(warehouse, LEVELS))
        assert {key: levels[key] for key in published} == approx(published, rel=1e-12)
        assert len(levels) > len(published)
        published = levels
