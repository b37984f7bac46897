"""Spark as others run it: a standalone cluster, and a Thrift server under a host's dbt project."""

import shutil
from importlib.util import find_spec

import pytest
import yaml

from indexhouse import families
from indexhouse.warehouse import SPARK_MIRROR
from reference.compare import by_series, differences
from reference.policies import POLICIES
from support import ROOT, build, copy_checkout, dbt, query
from support.manual import texts
from support.random_markets import write_markets
from support.spark_servers import HOST, standalone_cluster, thrift_server, write_settings
from support.tiny_basket import CLOSES, DAYS, LEVELS

pytestmark = [
    pytest.mark.spark,
    pytest.mark.skipif(not find_spec("pyspark"), reason="the extra `spark` is not installed"),
]


@pytest.fixture(scope="module")
def on_cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")
    expected = write_markets(folder / "inputs", 1, 6)
    (folder / "storage").mkdir()
    # As on HDFS, a path without a scheme is not one of the driver's.
    variables = write_settings(
        folder / "settings",
        **{
            "spark.hadoop.fs.defaultFS": "viewfs://cluster/",
            "spark.hadoop.fs.viewfs.mounttable.cluster.linkFallback": f"file://{folder}/storage",
            "spark.sql.warehouse.dir": "viewfs://cluster/tables",
            "spark.master.rest.enabled": "false",
        },
    )
    with standalone_cluster(folder, variables) as master, pytest.MonkeyPatch.context() as patch:
        for name, value in {**variables, "INDEXHOUSE_SPARK_MASTER": master}.items():
            patch.setenv(name, value)
        build(folder / "inputs", folder / "warehouse", "--engine", "spark")
    levels = "select index_id, trade_date, level from marts.fct_index_levels"
    actual = by_series(query(folder / "warehouse" / SPARK_MIRROR, levels))
    return folder, actual, expected.levels


@pytest.mark.long
def test_both_workers_take_part_and_the_tables_are_on_the_clusters_storage(on_cluster):
    folder = on_cluster[0]
    for worker in ("worker1", "worker2"):
        assert any(
            "Finished task" in log.read_text() for log in folder.glob(f"{worker}/*/*/stderr")
        )
    assert list(folder.glob("storage/tables/marts.db/fct_index_levels/*.parquet"))


@pytest.mark.long
@pytest.mark.parametrize("policy", POLICIES)
def test_each_policy_matches_the_second_calculator(on_cluster, policy):
    actual, expected = (
        {name: levels for name, levels in series.items() if f"_{policy.upper()}_" in name}
        for series in on_cluster[1:]
    )
    assert len(expected) >= 12
    assert differences(actual, expected) == []


@pytest.fixture
def host(tmp_path):
    """The consumer project with this package installed, and the package's own Spark profile."""
    folder = shutil.copytree(ROOT / "tests/consumer", tmp_path / "host")
    copy_checkout(folder / "dbt_packages" / "indexhouse")
    target = yaml.safe_load((ROOT / "profiles.yml").read_text())["indexhouse"]["outputs"]["spark"]
    profile = {"consumer": {"target": "dev", "outputs": {"dev": target}}}
    (folder / "profiles.yml").write_text(yaml.safe_dump(profile))
    with (folder / "dbt_project.yml").open("a") as project:
        project.write(texts("docs/operate/spark.md", "yaml")[0].replace("my_project", "consumer"))
    return folder


def test_a_host_project_builds_through_a_thrift_server(host, tmp_path):
    from pyhive import hive

    closes = {**CLOSES, "DEAR": [90, 91, 92, 93, 94]}
    rows = [
        f"('{stock}', date '{day}', {close}d)"
        for stock, series in closes.items()
        for day, close in zip(DAYS, series, strict=True)
    ]
    with thrift_server(tmp_path, write_settings(tmp_path / "settings")) as port:
        cursor = hive.connect(HOST, port).cursor()
        cursor.execute("create schema vendor")
        cursor.execute(
            "create table vendor.daily_closes using parquet as select * from values "
            f"{', '.join(rows)} as given (security_id, trade_date, close)"
        )
        place = {"project": host, "scratch": tmp_path, "INDEXHOUSE_GIT_URL": "unused"}
        place |= {"INDEXHOUSE_SPARK_METHOD": "thrift", "INDEXHOUSE_SPARK_HOST": HOST}
        place |= {"INDEXHOUSE_SPARK_PORT": str(port), "INDEXHOUSE_SPARK_USER": "analyst"}
        setting = "select '${spark.sql.cteRecursionLevelLimit}' as recursion_limit"
        assert "5000" in dbt("show", "--quiet", "--inline", setting, **place)
        # The tags that the manual says to exclude, with baskets alone.
        tags = [*sorted({*families.declared()} - {"baskets"}), "selection", "factors"]
        unused = [f"--exclude=tag:{tag}" for tag in tags]
        unused += ["--exclude-resource-type=unit_test", "--exclude-resource-type=test"]
        dbt("build", "--select=+cheap_levels", *unused, **place)
        cursor.execute("select level from dev_own.cheap_levels order by trade_date")
        assert [level for (level,) in cursor.fetchall()] == pytest.approx(LEVELS, rel=1e-12)
        # The loader of seeds is the package's, which alone writes this hint.
        assert "coalesce(1)" in next(tmp_path.glob("target/run/**/policies.csv")).read_text()
