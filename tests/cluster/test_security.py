"""TLS and SASL against a broker that offers nothing else to clients."""

import pytest
import trustme

from ponte import Translator
from ponte.kafka.broker import free_port, prepare_broker
from tests.harness.fixtures import need_java
from tests.harness.processes import PONTE, Broker, Cluster, Process, wait_for

PASSWORD = "uma-senha"
LOGIN = "org.apache.kafka.common.security"


@pytest.fixture(scope="module")
def secured(tmp_path_factory):
    """A cluster on SCRAM over TLS, and the settings that switch a client to mutual TLS."""
    need_java()
    directory = tmp_path_factory.mktemp("secured")
    authority = trustme.CA()
    authority.cert_pem.write_to_path(directory / "ca.pem")
    server = authority.issue_cert("127.0.0.1")
    client = authority.issue_cert("ponte.test")
    client.cert_chain_pems[0].write_to_path(directory / "client.pem")
    client.private_key_pem.write_to_path(directory / "client.key")
    sasl, mutual, inner, controller = (f"127.0.0.1:{free_port()}" for _ in range(4))
    scram = f"{LOGIN}.scram.ScramLoginModule required;"
    properties = {
        "listeners": f"SASL_SSL://{sasl},SSL://{mutual},PLAINTEXT://{inner},CONTROLLER://{controller}",
        "listener.security.protocol.map": "SASL_SSL:SASL_SSL,SSL:SSL,PLAINTEXT:PLAINTEXT,"
        "CONTROLLER:PLAINTEXT",
        "controller.quorum.voters": f"1@{controller}",
        "ssl.keystore.type": "PEM",
        "ssl.keystore.key": pkcs8(server.private_key_pem.bytes()),
        "ssl.keystore.certificate.chain": server.cert_chain_pems[0].bytes().decode(),
        "ssl.truststore.type": "PEM",
        "ssl.truststore.location": str(directory / "ca.pem"),
        "listener.name.ssl.ssl.client.auth": "required",
        "sasl.enabled.mechanisms": "PLAIN,SCRAM-SHA-256,SCRAM-SHA-512",
        "listener.name.sasl_ssl.plain.sasl.jaas.config": f"{LOGIN}.plain.PlainLoginModule "
        f'required user_ana="{PASSWORD}";',
        "listener.name.sasl_ssl.scram-sha-256.sasl.jaas.config": scram,
        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config": scram,
    }
    users = [f"--add-scram=SCRAM-SHA-{n}=[name=ana,password={PASSWORD}]" for n in (256, 512)]
    command = prepare_broker(directory / "kafka", free_port(), properties, users)
    settings = {
        "PONTE_KAFKA_TLS": "true",
        "PONTE_KAFKA_CA_FILE": directory / "ca.pem",
        "PONTE_KAFKA_SASL_MECHANISM": "SCRAM-SHA-512",
        "PONTE_KAFKA_USERNAME": "ana",
        "PONTE_KAFKA_PASSWORD": PASSWORD,
    }
    certificate = {name: "" for name in settings if "TLS" not in name and "CA_" not in name} | {
        "PONTE_BOOTSTRAP": mutual,
        "PONTE_KAFKA_CERT_FILE": directory / "client.pem",
        "PONTE_KAFKA_KEY_FILE": directory / "client.key",
    }
    with Broker(directory, command=command), Cluster(sasl, directory, **settings) as cluster:
        yield cluster.create_topics().start(), certificate


def pkcs8(pem):
    from cryptography.hazmat.primitives import serialization as keys

    key = keys.load_pem_private_key(pem, None)
    return key.private_bytes(
        keys.Encoding.PEM, keys.PrivateFormat.PKCS8, keys.NoEncryption()
    ).decode()


@pytest.mark.parametrize("login", ["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512", "certificate"])
def test_a_document_is_translated_over_tls(secured, login):
    cluster, certificate = secured
    settings = certificate if login == "certificate" else {"PONTE_KAFKA_SASL_MECHANISM": login}
    done = cluster.ponte("translate", input="O prazo termina hoje.\n", **settings)
    assert (done.stdout, done.stderr) == (Translator().translate("O prazo termina hoje.\n"), "")


def test_the_gateway_and_dead_letters_log_in_too(secured, tmp_path):
    cluster, _ = secured
    port = free_port()
    command = [*PONTE, "serve", "--port", port]
    with Process(command, tmp_path / "gateway.log", cluster.settings, port) as gateway:
        wait_for(gateway.ready, "the gateway")
    done = cluster.ponte("dead-letters", "replay")
    assert (done.returncode, done.stderr) == (0, "0 replayed\n")
    for process in (gateway, *cluster.everyone()):
        assert PASSWORD not in process.log.read_text()


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"PONTE_KAFKA_PASSWORD": "errada"}, "refused the login"),
        ({"PONTE_KAFKA_PASSWORD": "errada", "PONTE_KAFKA_SASL_MECHANISM": "PLAIN"}, "refused"),
        ({"PONTE_KAFKA_CA_FILE": ""}, "certificate"),
        ({"PONTE_KAFKA_TLS": "false"}, "TLS"),
        ({"PONTE_KAFKA_TLS": ""}, "needs PONTE_KAFKA_TLS"),
    ],
)
def test_a_wrong_setting_gets_one_line(secured, settings, cause):
    done = secured[0].ponte("topics", "create", "--wait", 0, **settings)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert cause in done.stderr


def test_a_worker_with_a_wrong_password_exits_instead_of_waiting(secured):
    done = secured[0].ponte("worker", "segment", PONTE_KAFKA_PASSWORD="errada")
    assert done.returncode == 1
    assert '"code":"refused"' in done.stderr
