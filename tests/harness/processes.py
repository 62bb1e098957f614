"""Ponte's commands and Kafka as child processes."""

import json
import os
import signal
import subprocess
import sys
import time
import urllib.error
import urllib.request
import uuid
from pathlib import Path

from prometheus_client.parser import text_string_to_metric_families

from ponte.kafka.broker import free_port
from ponte.kafka.topics import INPUTS

STAGES = tuple(INPUTS)
PONTE = (sys.executable, "-m", "ponte")
FAULTY_PONTE = (sys.executable, str(Path(__file__).with_name("faulty.py")))
_NO_PROXY = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def wait_for(condition, what, timeout=300):
    """The time-out only ends a test that would hang."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.05)
    return value


def get(port, path, form=None):
    """The status and body, or (None, "") if nothing listens."""
    try:
        with _NO_PROXY.open(f"http://127.0.0.1:{port}{path}", form, timeout=120) as response:
            return response.status, response.read().decode()
    except urllib.error.HTTPError as error:
        return error.code, error.read().decode()
    except OSError:
        return None, ""


def environment(settings):
    inherited = {k: v for k, v in os.environ.items() if k == "PONTE_CACHE" or k[:6] != "PONTE_"}
    return inherited | {name: str(value) for name, value in settings.items()}


def ponte(*arguments, input=None, **settings):
    command = [*PONTE, *map(str, arguments)]
    options = {"capture_output": True, "text": True, "timeout": 180}
    return subprocess.run(command, input=input, env=environment(settings), **options)


class Process:
    def __init__(self, command, log, settings=None, port=None, cwd=None):
        self.command, self.log, self.port = [str(part) for part in command], log, port
        self.settings, self._cwd = settings or {}, cwd
        self.start()

    def start(self):
        with open(self.log, "ab") as log:
            self.popen = subprocess.Popen(
                self.command,
                env=environment(self.settings),
                cwd=self._cwd,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    @property
    def running(self):
        return self.popen.poll() is None

    def kill(self):
        self.popen.kill()
        self.popen.wait()

    def stop(self):
        """SIGTERM; returns the exit status."""
        self.popen.terminate()
        self.resume()
        return self.popen.wait(90)

    def pause(self):
        self.popen.send_signal(signal.SIGSTOP)

    def resume(self):
        self.popen.send_signal(signal.SIGCONT)

    def ready(self):
        assert self.running, f"{self.command} ended:\n{self.log.read_text()[-3000:]}"
        return get(self.port, "/ready")[0] == 200

    def peak_memory(self):
        """The most bytes that it has had resident."""
        status = Path(f"/proc/{self.popen.pid}/status").read_text()
        return 1024 * int(status.partition("VmHWM:")[2].split()[0])

    def events(self, name=None):
        lines = self.log.read_text().split("\n")[:-1]
        events = [json.loads(line) for line in lines if line.startswith("{")]
        return [event for event in events if name in (None, event["event"])]

    def samples(self):
        families = text_string_to_metric_families(get(self.port, "/metrics")[1])
        return [sample for family in families for sample in family.samples]

    def metric(self, name, **labels):
        samples = self.samples()
        return sum(
            s.value for s in samples if s.name == name and labels.items() <= s.labels.items()
        )


class Broker(Process):
    def __init__(self, directory, port=None, command=None):
        port = port or free_port()
        self.bootstrap = f"127.0.0.1:{port}"
        command = command or [*PONTE, "broker", "--port", port, "--dir", directory / "kafka"]
        super().__init__(command, directory / "broker.log", port=port)

    def __enter__(self):
        try:
            # The first start on a machine also fetches Kafka.
            wait_for(self.ready, "the broker", 600)
        except BaseException:
            self.kill()
            raise
        return self

    def start(self):
        self._starts = self._started() if self.log.exists() else 0
        super().start()

    def ready(self):
        assert self.running, self.log.read_text()[-3000:]
        return self._started() > self._starts

    def _started(self):
        return self.log.read_text().count("Kafka Server started")


class Cluster:
    """Workers on topics of their own. `settings` is the environment that reaches those topics."""

    def __init__(self, bootstrap, directory, partitions=3, **settings):
        self.bootstrap, self.directory, self._partitions = bootstrap, directory, partitions
        self.prefix = f"test-{uuid.uuid4().hex[:8]}"
        self.settings = {
            "PONTE_BOOTSTRAP": bootstrap,
            "PONTE_TOPIC_PREFIX": self.prefix,
            **settings,
        }
        self.workers = {stage: [] for stage in STAGES}
        self._started = []
        self._command = PONTE

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self._started:
            process.kill()

    def topic(self, name):
        return f"{self.prefix}.{name}"

    def ponte(self, *arguments, input=None, **settings):
        return ponte(*arguments, input=input, **self.settings | settings)

    def create_topics(self):
        done = self.ponte("topics", "create", "--partitions", self._partitions)
        assert done.returncode == 0, done.stderr
        return self

    def start(self, stages=STAGES, command=PONTE):
        """`command` also runs the workers that are added later."""
        self._command = command
        for stage in stages:
            self.add(stage)
        self.wait_until_ready()
        return self

    def add(self, stage, command=None, **settings):
        port = free_port()
        log = self.directory / f"{stage}-{port}.log"
        arguments = [*(command or self._command), "worker", stage, "--metrics-port", port]
        worker = Process(arguments, log, self.settings | settings, port)
        self.workers[stage].append(worker)
        self._started.append(worker)
        return worker

    def remove(self, stage, worker=None):
        """Drain a worker, by default the stage's newest."""
        worker = worker or self.workers[stage][-1]
        self.workers[stage].remove(worker)
        return worker.stop()

    def everyone(self):
        return [worker for workers in self.workers.values() for worker in workers]

    def wait_until_ready(self):
        for worker in self.everyone():
            wait_for(worker.ready, f"{worker.log.name} to be ready")

    def shared_out(self, stage):
        """Whether every worker of the stage holds partitions, and each partition has one owner."""
        latest = [worker.events("assigned")[-1:] for worker in self.workers[stage]]
        held = [events[0]["partitions"] if events else [] for events in latest]
        names = [name for partitions in held for name in partitions]
        return all(held) and len(names) == len(set(names)) == self._partitions * len(INPUTS[stage])

    def revive(self):
        """Restart the dead, as Kubernetes would."""
        for worker in self.everyone():
            if not worker.running:
                worker.start()
