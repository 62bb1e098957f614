"""A single-node Apache Kafka on loopback, fetched once from Maven Central."""

import base64
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import uuid
from collections.abc import Mapping, Sequence
from pathlib import Path

from ponte.errors import PonteError

__all__ = ["KAFKA_VERSION", "check_port", "free_port", "prepare_broker"]

KAFKA_VERSION = "4.4.0"
_COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"
_POM = f"""<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>ponte</groupId><artifactId>broker</artifactId><version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.kafka</groupId><artifactId>kafka_2.13</artifactId>
      <version>{KAFKA_VERSION}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>1.7.36</version>
    </dependency>
  </dependencies>
</project>
"""
# The quick compiler and the serial collector leave a small machine's cores to the workers.
_JAVA_OPTIONS = (
    "-Xmx1g",
    "-XX:+UseSerialGC",
    "-XX:TieredStopAtLevel=1",
    "-Djava.net.preferIPv4Stack=true",
    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
    "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",
    "-Dorg.slf4j.simpleLogger.showDateTime=true",
    "-Dorg.slf4j.simpleLogger.dateTimeFormat=HH:mm:ss.SSS",
)


def prepare_broker(
    directory: Path,
    port: int,
    properties: Mapping[str, str] | None = None,
    format_options: Sequence[str] = (),
) -> list[str]:
    """Set the directory up, keeping any data in it, and return the command that runs Kafka."""
    check_port(port, "--port")
    java = [_tool("java", "Java 17 or later", "default-jre-headless"), *_JAVA_OPTIONS]
    java += ["-cp", str(_jars() / "*")]
    directory = directory.resolve()
    if "," in str(directory):
        raise PonteError("bad_setting", "Kafka cannot use a path with a comma; give another --dir")
    settings = _properties(directory / "data", port) | dict(properties or {})
    file = directory / "server.properties"
    try:
        directory.mkdir(parents=True, exist_ok=True)
        file.write_text("".join(f"{k}={_escaped(v)}\n" for k, v in settings.items()), "ascii")
    except OSError as error:
        raise PonteError(
            "bad_setting", f"cannot write in {directory} ({error.strerror}); give another --dir"
        ) from None
    if not (directory / "data" / "meta.properties").exists():
        cluster = base64.urlsafe_b64encode(uuid.uuid4().bytes).decode().rstrip("=")
        arguments = ["format", f"--cluster-id={cluster}", "--config", str(file), *format_options]
        _run(
            [*java, "kafka.tools.StorageTool", *arguments],
            "cannot format Kafka's directory",
            "check that `java -version` says 17 or later",
        )
    return [*java, "kafka.Kafka", str(file)]


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def check_port(port: int, option: str) -> None:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind(("127.0.0.1", port))
        except OSError as error:
            raise PonteError(
                "port_in_use", f"cannot listen on port {port} ({error.strerror}); change {option}"
            ) from None


def _properties(data: Path, port: int) -> dict[str, str]:
    controller = f"127.0.0.1:{free_port()}"
    return {
        "process.roles": "broker,controller",
        "node.id": "1",
        "controller.quorum.voters": f"1@{controller}",
        "controller.listener.names": "CONTROLLER",
        "listeners": f"PLAINTEXT://127.0.0.1:{port},CONTROLLER://{controller}",
        "log.dirs": str(data),
        "auto.create.topics.enable": "false",
        "offsets.topic.num.partitions": "1",
        "offsets.topic.replication.factor": "1",
        "transaction.state.log.num.partitions": "1",
        "transaction.state.log.replication.factor": "1",
        "transaction.state.log.min.isr": "1",
        "group.initial.rebalance.delay.ms": "0",
        "group.min.session.timeout.ms": "1000",
        "num.network.threads": "2",
        "num.io.threads": "4",
        "log.cleaner.dedupe.buffer.size": str(16 * 1024 * 1024),
    }


def _escaped(value: str) -> str:
    """Java reads a properties file as Latin-1, with UTF-16 escapes."""
    units = memoryview(value.encode("utf-16")).cast("H")[1:]
    return "".join(chr(u) if 32 <= u < 127 and u != 92 else f"\\u{u:04x}" for u in units)


def _jars() -> Path:
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    jars = home / "ponte" / f"kafka-{KAFKA_VERSION}"
    if jars.is_dir():
        return jars
    maven = _tool("mvn", "Maven, to fetch Kafka once,", "maven")
    print(f"Fetching Apache Kafka {KAFKA_VERSION} into {jars}", file=sys.stderr)
    jars.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=jars.parent) as scratch:
        pom, fetched = Path(scratch, "pom.xml"), Path(scratch, "jars")
        pom.write_text(_POM)
        _run(
            [maven, "-B", "-q", "-f", str(pom), _COPY, f"-DoutputDirectory={fetched}"],
            "Maven could not fetch Kafka",
            "check that it reaches Maven Central",
        )
        try:
            fetched.rename(jars)
        except OSError:
            if not jars.is_dir():  # Otherwise another process was first.
                raise
    return jars


def _tool(name: str, description: str, package: str) -> str:
    if path := shutil.which(name):
        return path
    raise PonteError(
        "missing_tool",
        f"the local broker needs {description} on PATH; on Debian: apt-get install {package}",
    )


def _run(command: list[str], failure: str, remedy: str) -> None:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode:
        lines = (done.stderr + done.stdout).strip().splitlines()
        cause = next((line for line in lines if "error" in line.lower()), "".join(lines[:1]))
        raise PonteError("broker_failed", f"{failure} ({cause[:200]}); {remedy}")
