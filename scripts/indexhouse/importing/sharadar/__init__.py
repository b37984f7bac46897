"""Imports Sharadar's tables, with everything turned back into what was traded and reported.

The only real files that this has been tested on are an older SEP without splits, and SF1's restated
annual rows. The rest follows Sharadar's data dictionary.
"""

from indexhouse.errors import InputError
from indexhouse.importing.downloads import Download
from indexhouse.importing.job import Job
from indexhouse.importing.sharadar.tables import TABLES
from indexhouse.importing.stocks import Stocks
from indexhouse.loading.checks.rules import check_cells
from indexhouse.loading.declaration import Table
from indexhouse.loading.imported import importer_of


def convert(job: Job) -> None:
    for table in TABLES:
        job.loader.create(table, table.name, numbered=True)
    job.progress.stage("Reading the tables")
    for number, download in enumerate(job.downloads):
        job.progress.step(download.file_name, number, len(job.downloads))
        with job.skipping(download):
            _read(job, download)
    given = {
        table.name
        for table in TABLES
        if job.connection.execute(f"from {table.name} limit 1").fetchall()
    }
    _check_earlier_import(job, given)
    for table in TABLES:
        _keep_one_download(job, table)
    _adopt_ids(job)
    job.progress.stage("Converting")
    job.run("ids", "prices", "actions", "securities", "reports", "members")
    if "actions" not in given and "sep" in given:
        job.cautions[
            (
                "The table ACTIONS was not given, so there are no mergers or spin-offs. Splits and "
                "dividends are inferred from SEP."
            )
        ] = []
        if job.connection.execute("from sep where closeadj is not null limit 1").fetchall():
            job.run("adjusted_closes")
    if given and "tickers" not in given:
        job.cautions[
            (
                "The table TICKERS was not given, so there are no sectors, and the ids are "
                "tickers, which change over time."
            )
        ] = []


def _read(job: Job, download: Download) -> None:
    layout = job.layout_of(download, TABLES)
    if layout is None:
        raise InputError(f"{download.name} is not Sharadar's SEP, ACTIONS, TICKERS, SF1 or SP500.")
    table = layout.table
    try:
        job.loader.insert(layout, table.name, numbered=True)
        check_cells(table, table.name, job.connection, numbered=True)
    except InputError:
        job.connection.execute(
            f"delete from {table.name} where source_file = ?", [layout.sheet.name]
        )
        raise


def _keep_one_download(job: Job, table: Table) -> None:
    """Each download is renamed and rescaled as of its own day, so two cannot be mixed."""
    row = ", ".join(column.name for column in table.columns)
    key = ", ".join(column.name for column in table.columns if column.key)
    files = f"select distinct source_file from {table.name}"
    if not job.connection.execute(files).fetchall()[1:]:
        return
    # An archive may lie beside its unpacked copy.
    job.connection.execute(
        f"""delete from {table.name} where source_file in (
            select source_file from {table.name} group by source_file
            qualify row_number() over (partition by sum(hash({row})) order by source_file) > 1
        )"""
    )
    overlap = job.connection.execute(
        f"""select min(source_file), max(source_file) from {table.name}
        group by {key} having min(source_file) < max(source_file) limit 1"""
    ).fetchone()
    if overlap:
        raise InputError(
            f"{overlap[0]} and {overlap[1]} are two downloads of {table.name.upper()}. Sharadar "
            "rewrites its history, so give only the newest of each table."
        )


def _adopt_ids(job: Job) -> None:
    """A stock that has prices in the folder keeps their id, or it would be there twice."""
    spans = job.connection.execute(
        "select ticker, min(date), max(date) from sep where ticker is not null group by ticker"
    ).fetchall()
    stocks = Stocks(job, [ticker for ticker, _, _ in spans])
    job.create(
        "namesakes",
        "ticker text, security_id text, first_date date, last_date date",
        ((ticker, stocks.id_of(ticker, last), first, last) for ticker, first, last in spans),
    )


def _check_earlier_import(job: Job, given: set[str]) -> None:
    """A lost or damaged download must not cost the folder its ids or its actions."""
    for table, needed, users in (
        ("securities", "tickers", given),
        ("corporate_actions", "actions", given & {"sep"} and job.unread),
    ):
        if users and needed not in given and importer_of(path := job.out / table / job.file_name):
            raise InputError(
                f"An earlier import wrote {path}, but this import has no {needed.upper()} table "
                "to replace it from. Give that table too."
            )
