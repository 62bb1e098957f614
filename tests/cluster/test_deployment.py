"""The manifests' containers as local processes, on a Kafka with TLS and SASL, under Prometheus."""

import contextlib
import json
import re
import shutil
import subprocess
from types import SimpleNamespace
from urllib.parse import urlencode

import promql_parser
import pytest
import yaml

from ponte import Translator
from ponte.kafka.broker import free_port
from tests.harness.documents import document
from tests.harness.fixtures import need, need_java
from tests.harness.manifests import (
    MONITORING,
    container,
    environment_of,
    of_kind,
    rendered,
    write_rules,
)
from tests.harness.processes import PONTE, Process, get, ponte, wait_for
from tests.harness.secured import PASSWORD, secured_broker

KEY = "uma-chave"
SECRETS = {("ponte-user", "password"): PASSWORD, ("ponte-api-keys", "keys"): KEY}
TEXT = "O prazo termina hoje.\n"


@pytest.fixture(scope="module")
def deployed(tmp_path_factory):
    """Only addresses, ports and the mounted file's path differ from the manifests."""
    need_java()
    directory, resources = tmp_path_factory.mktemp("deployed"), rendered("strimzi")
    (directory / "cwd").mkdir()
    with contextlib.ExitStack() as stack:
        broker = stack.enter_context(secured_broker(directory))
        local = {"PONTE_BOOTSTRAP": broker.bootstrap, "PONTE_KAFKA_CA_FILE": directory / "ca.pem"}
        job = of_kind(resources, "Job")["ponte-topics"]
        settings = environment_of(job, resources, SECRETS) | local
        done = ponte(*container(job)["args"], **settings)
        assert done.returncode == 0, done.stderr
        pods = {}
        for name, deployment in of_kind(resources, "Deployment").items():
            values, port = environment_of(deployment, resources, SECRETS) | local, free_port()
            prefix = "PONTE_" if name == "ponte-gateway" else "PONTE_METRICS_"
            [declared] = container(deployment)["ports"]
            assert values[f"{prefix}PORT"] == str(declared["containerPort"])
            assert values[f"{prefix}HOST"] == "0.0.0.0"
            values |= {f"{prefix}HOST": "127.0.0.1", f"{prefix}PORT": port}
            command = [*PONTE, *container(deployment)["args"]]
            pod = Process(command, directory / f"{name}.log", values, port, directory / "cwd")
            pods[name] = stack.enter_context(pod)
        for name, pod in pods.items():
            wait_for(pod.ready, name)
        yield SimpleNamespace(pods=pods, settings=settings, broker=broker, directory=directory)


def translate_over_http(deployed, text):
    form = urlencode({"q": text, "source": "pt", "target": "zt", "api_key": KEY}).encode()
    status, body = get(deployed.pods["ponte-gateway"].port, "/translate", form)
    assert status == 200, body
    return json.loads(body)["translatedText"]


def test_every_container_answers_its_probes_and_writes_nothing_where_it_starts(deployed):
    assert translate_over_http(deployed, TEXT) == Translator().translate(TEXT)
    for name, deployment in of_kind(rendered("strimzi"), "Deployment").items():
        spec, pod = container(deployment), deployed.pods[name]
        for probe in ("startupProbe", "readinessProbe", "livenessProbe"):
            assert spec[probe]["httpGet"]["port"] == spec["ports"][0]["name"]
            assert get(pod.port, spec[probe]["httpGet"]["path"])[0] == 200
        assert PASSWORD not in pod.log.read_text()
    assert not any((deployed.directory / "cwd").iterdir())


@pytest.mark.parametrize("login", ["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512", "certificate"])
def test_a_document_is_translated_over_tls(deployed, login):
    changes = {"PONTE_KAFKA_SASL_MECHANISM": login}
    if login == "certificate":
        changes = {f"PONTE_KAFKA_{name}": "" for name in ("SASL_MECHANISM", "USERNAME", "PASSWORD")}
        changes["PONTE_BOOTSTRAP"] = deployed.broker.mutual
        changes["PONTE_KAFKA_CERT_FILE"] = deployed.directory / "client.pem"
        changes["PONTE_KAFKA_KEY_FILE"] = deployed.directory / "client.key"
    done = ponte("translate", input=TEXT, **deployed.settings | changes)
    assert (done.stdout, done.stderr) == (Translator().translate(TEXT), "")


def test_dead_letters_log_in_too(deployed):
    done = ponte("dead-letters", "replay", **deployed.settings)
    assert (done.returncode, done.stderr) == (0, "0 replayed\n")


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"PONTE_KAFKA_PASSWORD": "errada"}, "refused the login"),
        ({"PONTE_KAFKA_PASSWORD": "errada", "PONTE_KAFKA_SASL_MECHANISM": "PLAIN"}, "refused"),
        ({"PONTE_KAFKA_CA_FILE": ""}, "certificate is not trusted"),
        ({"PONTE_KAFKA_TLS": "false"}, "settings for TLS"),
        ({"PONTE_KAFKA_TLS": ""}, "needs PONTE_KAFKA_TLS"),
    ],
)
def test_a_wrong_setting_gets_one_line(deployed, changes, cause):
    done = ponte("topics", "create", "--wait", 0, **deployed.settings | changes)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert cause in done.stderr


def test_a_worker_with_a_wrong_password_exits_instead_of_waiting(deployed):
    done = ponte("worker", "segment", **deployed.settings | {"PONTE_KAFKA_PASSWORD": "errada"})
    assert done.returncode == 1
    assert '"code":"refused"' in done.stderr


def test_metrics_follow_prometheus_conventions(deployed):
    need(shutil.which("promtool"), "this needs Prometheus")
    for pod in deployed.pods.values():
        options = {"input": get(pod.port, "/metrics")[1], "capture_output": True, "text": True}
        done = subprocess.run(["promtool", "check", "metrics"], **options)
        assert (done.returncode, done.stderr) == (0, "")


def test_every_dashboard_and_alert_query_names_series_that_exist(deployed, tmp_path):
    need(shutil.which("prometheus"), "this needs Prometheus")
    rules, port = write_rules(tmp_path), free_port()
    targets = [f"127.0.0.1:{pod.port}" for pod in deployed.pods.values()]
    scrape = {
        "job_name": "ponte",
        "scrape_interval": "1s",
        "static_configs": [{"targets": targets}],
    }
    config = tmp_path / "prometheus.yaml"
    config.write_text(json.dumps({"rule_files": [str(rules)], "scrape_configs": [scrape]}))
    command = ["prometheus", f"--config.file={config}", f"--web.listen-address=127.0.0.1:{port}"]
    command.append(f"--storage.tsdb.path={tmp_path / 'data'}")

    def query(expression):
        status, body = get(port, "/api/v1/query?" + urlencode({"query": expression}))
        assert status in (200, 503, None), body
        return json.loads(body)["data"]["result"] if status == 200 else []

    panels = json.loads((MONITORING / "dashboard.json").read_text())["panels"]
    drawn = [
        t["expr"].replace("$__rate_interval", "5m") for p in panels for t in p.get("targets", ())
    ]
    alerts = [rule["expr"] for rule in yaml.safe_load(rules.read_text())["groups"][0]["rules"]]
    with Process(command, tmp_path / "prometheus.log"):
        wait_for(lambda: len(query("up == 1")) == len(targets), "the first scrapes")
        for number in range(10):
            translate_over_http(deployed, document(f"load-{number}", 3)["text"])
        # A healthy pipeline has no dead letter to draw, and no server error.
        for expression in (each for each in drawn if "dead_letters" not in each):
            wait_for(lambda expression=expression: query(expression), expression, 60)
        for expression in drawn + alerts:
            query(expression)
            for selector in selectors(promql_parser.parse(expression)):
                series = query(selector.replace('status=~"5.."', ""))
                assert series, selector
                named = re.findall(r"by \(([^)]*)\)", expression)
                labels = {label.strip() for group in named for label in group.split(",")}
                labels.discard("memory")  # Prometheus drops an empty label.
                assert labels <= {label for each in series for label in each["metric"]}, expression


def selectors(node):
    node = getattr(node, "vector_selector", node)
    if isinstance(node, promql_parser.VectorSelector):
        return [node.prettify()]
    children = [getattr(node, name) for name in ("expr", "lhs", "rhs") if hasattr(node, name)]
    return [each for child in (*children, *getattr(node, "args", ())) for each in selectors(child)]
