"""What can be checked of k8s/ and compose.yaml without a cluster."""

import copy
import json
import re
import shutil
import subprocess
from pathlib import Path

import jsonschema
import kubernetes_validate
import pytest
import yaml

from ponte.kafka.connection import Connection
from ponte.kafka.topics import INPUTS
from ponte.workers.settings import Settings
from tests.harness.fixtures import need, need_java
from tests.harness.manifests import (
    MONITORING,
    ROOT,
    container,
    of_kind,
    rendered,
    tool,
    write_rules,
)

CUSTOM = ("ScaledObject", "TriggerAuthentication", "PodMonitor", "PrometheusRule")
STRIMZI = ("Kafka", "KafkaNodePool", "KafkaUser")
HERE = Path(__file__).parent


@pytest.fixture(params=["existing-kafka", "strimzi"])
def resources(request):
    return rendered(request.param)


def with_typo(resource):
    spoiled = copy.deepcopy(resource)
    spoiled["spec"]["replicsa"] = 1
    return spoiled


def closed(schema):
    """The schema with unknown fields forbidden."""
    if isinstance(schema, list):
        return [closed(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    strict = {"additionalProperties": False} if "properties" in schema else {}
    return {key: closed(value) for key, value in schema.items()} | strict


def test_built_in_resources_are_strictly_valid(resources):
    for resource in resources:
        if resource["kind"] not in CUSTOM + STRIMZI:
            kubernetes_validate.validate(resource, "1.33", strict=True)
    with pytest.raises(kubernetes_validate.ValidationError):
        spoiled = with_typo(of_kind(resources, "Deployment")["ponte-parse"])
        kubernetes_validate.validate(spoiled, "1.33", strict=True)


@pytest.mark.parametrize("kind", CUSTOM)
def test_custom_resources_are_strictly_valid(resources, kind):
    schema = closed(json.loads(tool(f"{kind}.json").read_text()))
    validator = jsonschema.Draft202012Validator(schema)
    found = list(of_kind(resources, kind).values())
    for resource in found:
        validator.validate(resource)
    assert not validator.is_valid(with_typo(found[0]))


def test_strimzi_reads_its_resources_with_no_field_left_over():
    need_java()
    found = [each for each in rendered("strimzi") if each["kind"] in STRIMZI]
    command = ["java", "-cp", tool("strimzi") / "*", HERE / "StrimziCheck.java"]
    sent = json.dumps([*found, with_typo(found[0])])
    done = subprocess.run(command, input=sent, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    *verdicts, spoiled = done.stdout.splitlines()
    assert verdicts == ["ok"] * 3
    assert "replicsa" in spoiled


def test_every_pod_is_confined_sized_and_under_a_network_policy(resources):
    workloads = of_kind(resources, "Deployment", "Job")
    assert workloads.keys() == {f"ponte-{name}" for name in (*INPUTS, "gateway", "topics")}
    policy = of_kind(resources, "NetworkPolicy")["ponte"]["spec"]["podSelector"]["matchLabels"]
    for workload in workloads.values():
        pod = workload["spec"]["template"]
        assert policy.items() <= pod["metadata"]["labels"].items()
        assert pod["spec"]["securityContext"]["runAsNonRoot"]
        assert container(workload)["securityContext"]["readOnlyRootFilesystem"]
        assert container(workload)["resources"]["requests"].keys() == {"cpu", "memory"}


def test_each_budget_and_service_selects_its_own_deployment(resources):
    deployments = of_kind(resources, "Deployment")
    budgets = of_kind(resources, "PodDisruptionBudget")
    assert budgets.keys() == deployments.keys()
    selectors = [(name, each["spec"]["selector"]["matchLabels"]) for name, each in budgets.items()]
    selectors += [
        (n, each["spec"]["selector"]) for n, each in of_kind(resources, "Service").items()
    ]
    for name, selector in selectors:
        labels = {
            n: each["spec"]["template"]["metadata"]["labels"] for n, each in deployments.items()
        }
        assert [n for n in labels if selector.items() <= labels[n].items()] == [name]


def test_each_stage_scales_on_its_own_topics_up_to_the_partition_count(resources):
    maps = of_kind(resources, "ConfigMap")
    [settings] = [each["data"] for each in maps.values() if "PONTE_PARTITIONS" in each["data"]]
    connection = Connection(settings["PONTE_BOOTSTRAP"])
    for stage in INPUTS:
        worker = Settings.from_environment(stage, connection)
        spec = of_kind(resources, "ScaledObject")[f"ponte-{stage}"]["spec"]
        deployment = of_kind(resources, "Deployment")[spec["scaleTargetRef"]["name"]]
        assert container(deployment)["args"] == ["worker", stage]
        assert spec["maxReplicaCount"] == int(settings["PONTE_PARTITIONS"])
        watched = [
            (t["metadata"]["consumerGroup"], t["metadata"]["topic"]) for t in spec["triggers"]
        ]
        assert watched == [(connection.group(stage), topic) for topic in worker.inputs]
        grace = deployment["spec"]["template"]["spec"]["terminationGracePeriodSeconds"]
        assert grace > worker.drain_timeout
    [login] = of_kind(resources, "TriggerAuthentication").values()
    for reference in login["spec"]["configMapTargetRef"]:
        assert reference["key"] in maps[reference["name"]]["data"]


def test_the_compose_file_is_valid_and_mounts_files_that_exist():
    compose = yaml.safe_load((ROOT / "compose.yaml").read_text())
    jsonschema.validate(compose, json.loads(tool("compose.json").read_text()))
    mounts = [each for service in compose["services"].values() for each in service["volumes"]]
    sources = [mount.split(":")[0] for mount in mounts if mount.startswith("./")]
    assert len(sources) == 4
    assert all((ROOT / source).is_file() for source in sources)


def test_each_alert_fires_when_it_should_and_is_explained(tmp_path):
    need(shutil.which("promtool"), "the alerts' tests need Prometheus")
    rules = write_rules(tmp_path)
    tests = shutil.copy(HERE / "alerts.test.yaml", tmp_path)
    config = ROOT / "k8s/compose/prometheus.yaml"
    for check in (
        ["check", "rules", rules],
        ["test", "rules", tests],
        ["check", "config", "--syntax-only", config],
    ):
        done = subprocess.run(["promtool", *check], capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
    names = set(re.findall(r"alert: (\w+)", (MONITORING / "alerts.yaml").read_text()))
    assert names == {case["name"] for case in yaml.safe_load(Path(tests).read_text())["tests"]}
    assert names == set(re.findall(r"`(Ponte[A-Z]\w+)`", (ROOT / "docs/operations.md").read_text()))
