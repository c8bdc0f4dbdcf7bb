"""An LMS whose certificate comes from the school's own authority."""

import ssl
from datetime import UTC, datetime, timedelta
from threading import Thread

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from werkzeug import Response
from werkzeug.serving import make_server

from grader.lti.errors import CallFailed
from grader.lti.http_calls import call


def certificate(folder, name):
    """Write a certificate for localhost that is its own authority, with its key."""
    key, at = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name.from_rfc4514_string(f"CN={name}")
    signed = (
        x509.CertificateBuilder(subject, subject, key.public_key(), 1)
        .not_valid_before(at - timedelta(days=1))
        .not_valid_after(at + timedelta(days=1))
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem, path = serialization.Encoding.PEM, folder / f"{name}.pem"
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    path.write_bytes(signed.public_bytes(pem) + secret)
    return str(path)


@pytest.fixture
def lms(tmp_path, monkeypatch):
    """Its address, and its authority's file."""
    for name in ("SSL_CERT_FILE", "SSL_CERT_DIR", "REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("no_proxy", "*")
    context, file = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), certificate(tmp_path, "campus")
    context.load_cert_chain(file)
    server = make_server("127.0.0.1", 0, Response("ok"), threaded=True, ssl_context=context)
    Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    yield f"https://localhost:{server.server_port}", file
    server.shutdown()


def test_the_authority_in_ssl_cert_file_is_trusted_for_its_own_host_only(lms, monkeypatch):
    url, authority = lms
    with pytest.raises(CallFailed, match=r"cannot be verified.*SSL_CERT_FILE"):
        call("GET", url)
    monkeypatch.setenv("SSL_CERT_FILE", authority)
    assert call("GET", url).body == b"ok"
    with pytest.raises(CallFailed, match="cannot be verified"):
        call("GET", url.replace("localhost", "127.0.0.1"))


@pytest.mark.parametrize("other", ["another authority", "a missing file"])
def test_the_usual_authorities_are_still_trusted(lms, tmp_path, monkeypatch, other):
    url, authority = lms
    named = certificate(tmp_path, "other") if other == "another authority" else f"{tmp_path}/none"
    monkeypatch.setenv("SSL_CERT_FILE", named)
    with pytest.raises(CallFailed, match="cannot be verified"):
        call("GET", url)
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", authority)
    assert call("GET", url).body == b"ok"
