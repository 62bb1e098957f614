"""`ponte up`: a broker, the topics, the workers and the gateway, as processes of this machine."""

import asyncio
import contextlib
import signal
import sys
import time
from asyncio.subprocess import DEVNULL, STDOUT, Process
from dataclasses import dataclass
from pathlib import Path

from ponte.errors import PonteError
from ponte.kafka.broker import check_port, prepare_broker
from ponte.kafka.connection import Connection
from ponte.kafka.topics import INPUTS, create_topics

__all__ = ["Ports", "run_locally"]

_PONTE = (sys.executable, "-m", "ponte")
_STOP_SECONDS = 30
_SHORT_LIFE_SECONDS = 30
_MAX_SHORT_LIVES = 8


@dataclass(frozen=True, slots=True)
class Ports:
    gateway: int
    broker: int
    first_metrics: int


class _Child:
    """A process that is restarted when it ends, as a message may kill a worker a few times."""

    def __init__(self, name: str, command: list[str], logs: Path, port: int) -> None:
        self.name, self.port = name, port
        self._command, self._log = command, logs / f"{name}.log"
        self._process: Process | None = None
        self._has_served = False

    async def keep_running(self) -> None:
        short_lives = 0
        while short_lives < _MAX_SHORT_LIVES:
            started = time.monotonic()
            with self._log.open("ab") as log:
                # Its own session: Ctrl-C must not stop the broker before the workers have drained.
                self._process = await asyncio.create_subprocess_exec(
                    *self._command, stdin=DEVNULL, stdout=log, stderr=STDOUT, start_new_session=True
                )
            code = await self._process.wait()
            if not self._has_served:
                break
            short_lives = short_lives + 1 if time.monotonic() < started + _SHORT_LIFE_SECONDS else 0
            _say(f"{self.name} ended with status {code}; restarting it")
            await asyncio.sleep(1)
        last = "".join(self._log.read_text(errors="replace").splitlines()[-1:])
        raise PonteError("process_failed", f"{self.name} stopped ({last[:300]}); see {self._log}")

    async def wait_until_ready(self, path: str | None) -> None:
        while not self._has_served:
            await asyncio.sleep(0.2)
            with contextlib.suppress(OSError):
                reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
                with contextlib.closing(writer):
                    if path:
                        writer.write(f"GET {path} HTTP/1.0\r\nHost: 127.0.0.1\r\n\r\n".encode())
                    self._has_served = not path or b" 200 " in await reader.readline()

    async def stop(self) -> None:
        if self._process is None:
            return
        with contextlib.suppress(ProcessLookupError):
            self._process.terminate()
            try:
                await asyncio.wait_for(self._process.wait(), _STOP_SECONDS)
            except TimeoutError:
                self._process.kill()
                await self._process.wait()


async def run_locally(directory: Path, ports: Ports, parse_workers: int, partitions: int) -> None:
    """Returns after Ctrl-C or SIGTERM, with every process stopped."""
    bootstrap = f"127.0.0.1:{ports.broker}"
    connection = Connection.from_environment(bootstrap)
    stages = [*INPUTS, *["parse"] * (parse_workers - 1)]
    check_port(ports.gateway, "--port")
    check_port(ports.broker, "--broker-port")
    for number in range(len(stages)):
        check_port(ports.first_metrics + number, "--metrics-port")
    command = prepare_broker(directory / "kafka", ports.broker)
    logs = directory / "logs"
    logs.mkdir(exist_ok=True)
    broker = _Child("broker", command, logs, ports.broker)
    clients = []
    for port, stage in enumerate(stages, ports.first_metrics):
        command = [*_PONTE, "worker", stage, "--bootstrap", bootstrap, "--metrics-port", str(port)]
        clients.append(_Child(f"{stage}-{port}", command, logs, port))
    command = [*_PONTE, "serve", "--bootstrap", bootstrap, "--port", str(ports.gateway)]
    clients.append(_Child("gateway", command, logs, ports.gateway))

    async def supervise() -> None:
        async with asyncio.TaskGroup() as tasks:
            _say(f"Starting Kafka, five stages and the gateway; their logs are in {logs}")
            tasks.create_task(broker.keep_running())
            await broker.wait_until_ready(None)
            await create_topics(connection, partitions, 1, wait=120)
            for child in clients:
                tasks.create_task(child.keep_running())
            await asyncio.gather(*(child.wait_until_ready("/ready") for child in clients))
            _say(
                f"Ready: http://127.0.0.1:{ports.gateway}, Kafka at {bootstrap}. Ctrl-C stops all."
            )

    supervising = asyncio.create_task(supervise())
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, supervising.cancel)
    try:
        await supervising
    except asyncio.CancelledError:
        _say("Stopping")
    except ExceptionGroup as group:
        raise group.exceptions[0] from None
    finally:
        await asyncio.gather(*(child.stop() for child in clients))
        await broker.stop()


def _say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)
