"""Trials: the market is prepared once, and each trial runs only what follows the definitions.

The market is a database in memory with the inputs and the nodes that do not depend on an index.
Each trial is another database, placed before the market's on DuckDB's search path, so the plan's
SQL runs unchanged and no trial sees another. Levels, their tests and the issues run at once, and
any other mart runs when it is first read. A node that a build would skip is an empty view in the
trial, even if an earlier trial had the market make it.
"""

import re
import threading
import weakref
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

import duckdb
from duckdb import DuckDBPyConnection

from indexhouse import families
from indexhouse.building import failures
from indexhouse.building.build import FOR_BARE_DBT, Request, load_inputs
from indexhouse.building.company import Company, Written, company_of
from indexhouse.building.scope import supply_of
from indexhouse.engines.plan import Kind, load_plan
from indexhouse.engines.workspace import Workspace
from indexhouse.errors import InputError
from indexhouse.loading.checks.labels import respell_labels
from indexhouse.loading.definitions import load_definitions
from indexhouse.loading.definitions.documents import read_keys
from indexhouse.loading.definitions.files import find_definitions
from indexhouse.loading.definitions.names import supplied_names, synthetic_names, work_of
from indexhouse.loading.folder import InputFile
from indexhouse.loading.tickers import name_by_ids
from indexhouse.marts import Marts
from indexhouse.progress import BuildProgress, show_progress
from indexhouse.resources import Resources
from indexhouse.warehouse import TRIAL

# Work that takes fewer seconds shows no progress.
PATIENCE = 2
# The inputs that are about one index, and the column that says which.
OWNED = {
    "baskets": "basket_id",
    "basket_settings": "basket_id",
    "committee_decisions": "strategy_id",
    "fixed_reviews": "portfolio_id",
}


class Origin(NamedTuple):
    """The definition that a variant was made from, whose committee's decisions it follows."""

    id: str
    #: Whether it follows the fixed reviews too. With other dates of review, it cannot.
    has_its_dates: bool


class TrialMarts(Marts):
    """The marts of a trial. Each is worked out when a query first names it."""

    def __init__(
        self, market: "PreparedMarket", workspace: Workspace, names: list[str], given: list[str]
    ) -> None:
        self.connection, self.names = workspace.connection, names
        self.market, self.workspace = market, workspace
        #: The ids of the definitions that it was asked for.
        self.given = given

    def execute(self, sql: str, **parameters: object) -> DuckDBPyConnection:
        named = re.findall(r"\b(?:marts|seeds|intermediate)\.(\w+)", sql)
        with show_progress(PATIENCE) as progress:
            progress.stage("Working out the marts")
            failures.report(self.workspace.make(named, progress), self.workspace)
        return super().execute(sql, **parameters)


class PreparedMarket:
    """It closes `cleanup` when it is closed, or when neither it nor a trial of it is in use."""

    def __init__(
        self, request: Request, scratch: Path, resources: Resources, cleanup: ExitStack
    ) -> None:
        self._request, self._scratch, self._lock = request, scratch, threading.RLock()
        self.close = weakref.finalize(self, cleanup.close)
        try:
            instance = duckdb.connect(config=resources.settings(scratch / "spill"))
            self._shared = Workspace(cleanup.enter_context(instance))
            with show_progress() as progress:
                self._load(progress)
                self._prepare(progress)
        except BaseException:
            self.close()
            raise

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Threads take turns."""
        with self._lock:
            if not self.close.alive:
                raise InputError(
                    "The market has been closed, so neither it nor its trials can be read. Create "
                    "the Market again."
                )
            yield

    def _load(self, progress: BuildProgress) -> None:
        request, connection = self._request, self._shared.connection
        if request.data:
            load_inputs(request.data, request, connection, progress)
            # Any metric may be what the next trial reads.
            connection.execute("delete from raw.load_issues where issue = 'metric_not_used'")
        self._supply = supply_of(connection, is_generated=not request.data)
        self._names = supplied_names(connection) if request.data else synthetic_names()
        self._table = "index_definitions" if request.data else TRIAL
        self._baskets: set[str] = set()
        for table in self._supply.tables & {"baskets", "basket_settings"}:
            found = connection.execute(f"select distinct basket_id from raw.{table}").fetchall()
            self._baskets.update(each for (each,) in found)

    def _prepare(self, progress: BuildProgress) -> None:
        """Make what every trial reads. What only some read waits for the first of them."""
        plan = load_plan(self._supply.variant, progress)
        record = [node.name for node in plan.of_kind(Kind.RECORD)]
        of_a_trial = set(plan.downstream([self._table, *OWNED, *record]))
        in_use = plan.without(self._supply.unused_tags + FOR_BARE_DBT)
        self._shared.follow(plan, set(in_use) - of_a_trial, self._request.options([]))
        # A trial publishes nothing, so it has no record and needs no guard on publishing.
        guards = plan.downstream([*record, "fct_data_issues"])
        tests = [test.name for test in plan.of_kind(Kind.TEST) if test.name not in guards]
        self._at_once = ["fct_index_levels", "fct_data_issues", *tests]
        self._never = record
        plainest = plan.without(self._supply.scope(["rules"], ()).unused_tags + FOR_BARE_DBT)
        progress.stage("Preparing the market")
        needed = plan.upstream(self._at_once, plainest)
        failures.report(self._shared.make(needed, progress), self._shared)
        [size] = self._shared.query(
            "select count(distinct security_id) as n, min(trade_date) as first, "
            "max(trade_date) as last from staging.stg_prices"
        )
        self.description = f"{size['n']:,} securities, {size['first']} to {size['last']}"

    def run(self, files: Sequence[InputFile] | None, origins: Mapping[str, Origin]) -> TrialMarts:
        """Calculate and test the levels of these definitions, or of all that a build would."""
        trial = self._shared.branch(OWNED)
        try:
            asked, given = self._fill(trial.connection, files)
            self._inherit(trial.connection, origins)
            has_rows = trial.query(f"from raw.{self._table} limit 1")
            work = work_of(trial.connection, self._table) if has_rows else None
            running, unused, _ = self._supply.scope(asked, work)
            in_use = set(trial.plan.without(unused + FOR_BARE_DBT)).difference(self._never)
            trial.take_on(in_use, self._request.options(running))
            with show_progress(PATIENCE) as progress:
                progress.stage("Calculating and testing")
                failures.report(trial.make(self._at_once, progress), trial)
        except BaseException:
            trial.close()
            raise
        marts = (name for name in in_use if trial.plan.nodes[name].schema == "marts")
        return TrialMarts(self, trial, sorted(marts), given)

    def _fill(
        self, trial: DuckDBPyConnection, files: Sequence[InputFile] | None
    ) -> tuple[list[str], list[str]]:
        """Load the trial's own inputs. Name the families that it needs, and the ids of `files`."""
        folder, tables = self._request.data, self._supply.tables
        in_folder = [self._written(file) for file in find_definitions(folder, [])] if folder else []
        if files is None:
            every = families.requested([])
            rulebooks = set(families.runnable(every, tables) if folder else every) - families.OWN
            company = Company(in_folder, self._baskets, rulebooks)
        else:
            company = company_of([*map(self._written, files)], in_folder, self._baskets)
        load_definitions(
            [each.file for each in company.definitions],
            f"raw.{self._table}",
            self._names,
            trial,
            self._request.read_options.encoding,
            self._scratch,
        )
        if folder:
            list(respell_labels(tables, trial))
            name_by_ids({}, trial)
        kept = {*(each.id for each in company.definitions), *company.baskets}
        others = {*(each.id for each in in_folder), *self._baskets} - kept
        for table in tables & OWNED.keys():
            owner = f"[{OWNED[table]}, regexp_replace({OWNED[table]}, '_(long|short)$', '')]"
            # A row of nobody that we know of here is a rulebook's, or a slip that a build reports.
            trial.execute(
                f"""insert into raw.{table} from {self._shared.catalog}.raw.{table}
                where {owner} && ?::text[] or (? and not {owner} && ?::text[])""",
                [list(kept), files is None or bool(company.rulebooks), list(others)],
            )
        given = [each.id for each in company.definitions[: len(files or ())]]
        return families.requested([*families.OWN, *company.rulebooks]), given

    def _inherit(self, trial: DuckDBPyConnection, origins: Mapping[str, Origin]) -> None:
        for table in self._supply.tables & {"committee_decisions", "fixed_reviews"}:
            heirs = {
                heir: origin.id
                for heir, origin in origins.items()
                if heir != origin.id and (origin.has_its_dates or table != "fixed_reviews")
            }
            trial.execute(
                f"""insert into raw.{table} select given.* replace (heir as {OWNED[table]})
                from {self._shared.catalog}.raw.{table} as given
                join (select unnest(?::text[]) as heir, unnest(?::text[]) as origin)
                    on {OWNED[table]} = origin""",
                [list(heirs), list(heirs.values())],
            )

    def _written(self, file: InputFile) -> Written:
        try:
            keys = read_keys(file, self._request.read_options.encoding, self._scratch)
        except InputError:
            # The loader says what is wrong, together with every other slip.
            keys = {}
        return Written(file, keys)
