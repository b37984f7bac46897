"""Imports the SEC's files: reports as filed and restated, share counts and securities.

The bulk archives are read without unpacking them. For a few companies, the files of single
companies work too, saved in two sub-folders because they have the same name:
https://data.sec.gov/api/xbrl/companyfacts/CIK0000320193.json and
https://data.sec.gov/submissions/CIK0000320193.json. The SEC asks that a script which downloads them
names its user in the User-Agent header.
"""

import re
from pathlib import Path

import duckdb

from indexhouse.importing.downloads import Download
from indexhouse.importing.edgar.companies import Company, choose_companies
from indexhouse.importing.job import Job
from indexhouse.loading.formats import limits
from indexhouse.project import seed_rows

# The SQL takes this many companies at once, which bounds its memory.
BATCH = 100
COUNTS = (
    "dei.EntityCommonStockSharesOutstanding",
    "us-gaap.CommonStockSharesOutstanding",
    "us-gaap.WeightedAverageNumberOfSharesOutstandingBasic",
)


def convert(job: Job, tickers: Path | None) -> None:
    companies = choose_companies(job, tickers)
    job.run("tables")
    # The tags to read are those that the SQL names.
    tags = list(dict.fromkeys(re.findall(r'"([A-Z]\w+)"', job.sql_of("figures"))))
    paths = [f"$.facts.us-gaap.{tag}.units.USD" for tag in tags]
    paths += [f"$.facts.{count}.units.shares" for count in COUNTS]
    all_tags = tags + [count.partition(".")[2] for count in COUNTS]
    job.connection.execute(f"create type tag as enum (select unnest({all_tags}))")
    job.connection.execute("alter table facts alter tag type tag")
    insert = job.sql_of("facts").format(tags=all_tags, paths=paths)
    job.progress.stage("Reading the companies' facts")
    for start in range(0, len(companies), BATCH):
        for number, company in enumerate(companies[start : start + BATCH], start):
            job.progress.step(company.company_id, number, len(companies))
            for filer in (filer for filer in company.filers if filer.facts):
                _read_facts(job, insert, number, filer.cik, filer.facts)
        job.run("filings", "figures", "periods", "reports", "counts")
        job.connection.execute("truncate facts")
    _describe(job, companies)
    job.run("securities")


def _read_facts(job: Job, insert: str, company: int, cik: int, files: list[Download]) -> None:
    for download in files:
        with job.skipping(download):
            try:
                text = download.read(limits.JSON_BYTES).decode("utf-8-sig")
                job.connection.execute(insert, {"company": company, "cik": cik, "text": text})
            except (UnicodeError, duckdb.InvalidInputException, duckdb.ConversionException):
                raise download.damaged() from None


def _describe(job: Job, companies: list[Company]) -> None:
    job.create(
        "listings",
        "company int, company_id text, place int, security_id text, ticker text, exchange text, "
        "cik int, name text, sic int, sic_name text, country text",
        (
            (number, company.company_id, place, *listing, *company.profile)
            for number, company in enumerate(companies)
            for place, listing in enumerate(company.listings)
        ),
    )
    job.create(
        "sic_sectors",
        "first_code int, last_code int, sector text, industry text",
        (list(row.values()) for row in seed_rows("importing/sic_sectors.csv")),
    )
