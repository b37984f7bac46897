"""Starts Spark's servers on the loopback address, and stops them again."""

import os
import signal
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path

HOST = "127.0.0.1"


def free_port():
    with socket.create_server((HOST, 0)) as server:
        return server.getsockname()[1]


def write_settings(folder, **settings):
    """The environment of a process that is to use these settings, with its files in `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    catalog = f"jdbc:derby:{folder}/catalog;create=true"
    settings = {
        "spark.hadoop.javax.jdo.option.ConnectionURL": catalog,
        "spark.sql.warehouse.dir": f"file://{folder}/tables",
        "spark.driver.host": HOST,
        "spark.driver.extraJavaOptions": f"-Dderby.stream.error.file={os.devnull}",
        "spark.ui.enabled": "false",
        "spark.sql.shuffle.partitions": 2,
        # Each process would compile every query anew, for a few rows. The long tests compile them.
        "spark.sql.codegen.wholeStage": "false",
        "spark.sql.codegen.factoryMode": "NO_CODEGEN",
        # Planning takes far longer than running, and these two only add to it.
        "spark.sql.adaptive.enabled": "false",
        "spark.sql.constraintPropagation.enabled": "false",
        **settings,
    }
    lines = (f"{name} {value}\n" for name, value in settings.items())
    (folder / "spark-defaults.conf").write_text("".join(lines))
    return {"SPARK_CONF_DIR": str(folder), "SPARK_LOCAL_IP": HOST}


@contextmanager
def server(folder, name, variables, program, *arguments, ready):
    """A running process, once its log has the text `ready`."""
    home, log = Path(find_spec("pyspark").origin).parent, folder / f"{name}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [home / "bin" / program, *map(str, arguments)],
            env={**os.environ, **variables, "SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13"},
            cwd=folder,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    try:
        deadline = time.monotonic() + 300
        while ready not in log.read_text():
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.5)
        yield
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def standalone_cluster(folder, variables):
    """The address of a master with two workers of one core each."""
    port = free_port()
    address, common = f"spark://{HOST}:{port}", ("--host", HOST, "--webui-port", 0)
    with ExitStack() as stack:
        master = ("org.apache.spark.deploy.master.Master", *common, "--port", port)
        stack.enter_context(
            server(folder, "master", variables, "spark-class", *master, ready="ALIVE")
        )
        for name in ("worker1", "worker2"):
            worker = ("org.apache.spark.deploy.worker.Worker", *common, "--cores", 1)
            worker += ("--memory", "2g", "--work-dir", folder / name, address)
            stack.enter_context(
                server(
                    folder, name, variables, "spark-class", *worker, ready="registered with master"
                )
            )
        yield address


@contextmanager
def thrift_server(folder, variables):
    """Its port."""
    port = free_port()
    arguments = ["--class", "org.apache.spark.sql.hive.thriftserver.HiveThriftServer2"]
    arguments += ["--master", "local[2]", "--driver-memory", "2g", "spark-internal"]
    for name, value in (("port", port), ("bind.host", HOST)):
        arguments += ["--hiveconf", f"hive.server2.thrift.{name}={value}"]
    with server(folder, "thrift", variables, "spark-submit", *arguments, ready=f"on port {port}"):
        yield port
