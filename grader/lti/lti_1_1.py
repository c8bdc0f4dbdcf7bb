"""LTI 1.1: launches signed with a shared secret, and the Basic Outcomes service."""

import hmac
import secrets
import time
from collections.abc import Sequence
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException, ElementTree
from oauthlib import oauth1
from oauthlib.oauth1.rfc5849 import signature

from grader.language import Message
from grader.lti.dates import dates_from
from grader.lti.errors import CallFailed, Cause, LaunchRefused, WhoCanFix
from grader.lti.http_calls import Reply, call, raise_if_busy
from grader.lti.launch import (
    Launch,
    Purpose,
    address_of,
    custom_from,
    is_assistant_in,
    role_from,
    site_of,
    text_of,
)
from grader.lti.login import malformed, out_of_time, required_text
from grader.lti.platforms import Consumer
from grader.lti.services import raise_unless_success

#: How far a launch's time may be from ours.
WINDOW_SECONDS = 300
_DIGESTS = {
    "HMAC-SHA1": signature.sign_hmac_sha1_with_client,
    "HMAC-SHA256": signature.sign_hmac_sha256_with_client,
}
_REQUEST = """<?xml version="1.0" encoding="UTF-8"?>
<imsx_POXEnvelopeRequest xmlns="http://www.imsglobal.org/services/ltiv1p1/xsd/imsoms_v1p0">
<imsx_POXHeader><imsx_POXRequestHeaderInfo><imsx_version>V1.0</imsx_version>
<imsx_messageIdentifier>{message_id}</imsx_messageIdentifier></imsx_POXRequestHeaderInfo></imsx_POXHeader>
<imsx_POXBody><{operation}><resultRecord>
<sourcedGUID><sourcedId>{result_id}</sourcedId></sourcedGUID>
{result}
</resultRecord></{operation}></imsx_POXBody></imsx_POXEnvelopeRequest>"""
_RESULT = (
    "<result><resultScore><language>en</language>"
    "<textString>{:.7f}</textString></resultScore></result>"
)


def verify(url: str, fields: Sequence[tuple[str, str]], consumer: Consumer) -> Launch:
    """Check a launch posted to `url`. That its nonce is unused is the caller's part."""
    form = dict(fields)
    signed = [*fields, *parse_qsl(urlsplit(url).query, keep_blank_values=True)]
    parameters = signature.normalize_parameters([f for f in signed if f[0] != "oauth_signature"])
    base = signature.signature_base_string("POST", signature.base_string_uri(url), parameters)
    sign = _DIGESTS.get(form.get("oauth_signature_method", ""))
    expected = sign(base, _client(consumer)) if sign else ""
    if not (
        sign and hmac.compare_digest(expected.encode(), form.get("oauth_signature", "").encode())
    ):
        message = Message(
            "The launch’s signature is wrong. "
            "Check the shared secret, and that the tool URL is {url}.",
            url=url.partition("?")[0],
        )
        raise LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    stamp = form.get("oauth_timestamp", "")[:12]
    if not stamp.isdecimal() or abs(time.time() - int(stamp)) > WINDOW_SECONDS:
        raise out_of_time()
    return _launch(form)


def send_outcome(consumer: Consumer, url: str, result_id: str, score: float | None) -> None:
    """Set a grade, or with None clear it."""
    body = _REQUEST.format(
        message_id=secrets.token_hex(8),
        operation="deleteResultRequest" if score is None else "replaceResultRequest",
        result_id=escape(result_id),
        result="" if score is None else _RESULT.format(score),
    )
    _, headers, _ = _client(consumer).sign(url, "POST", body, {"Content-Type": "application/xml"})
    reply = call("POST", url, headers, data=body.encode())
    raise_if_busy(reply)
    if reply.status == 401:
        raise CallFailed(Cause.NO_TOKEN, reply.summary)
    raise_unless_success(reply)
    code, description = _status(reply)
    if code != "success":  # a failure comes as HTTP 200 too
        is_credentials = "signature" in description.lower()
        raise CallFailed(Cause.NO_TOKEN if is_credentials else Cause.REFUSED, description[:200])


def _client(consumer: Consumer) -> oauth1.Client:
    return oauth1.Client(consumer.key, consumer.secret)


def _status(reply: Reply) -> tuple[str, str]:
    try:
        root = ElementTree.fromstring(reply.body.strip())
    except (ElementTree.ParseError, DefusedXmlException):
        raise CallFailed(Cause.BAD_REPLY, f"{reply.summary}, without the expected XML") from None
    code, description = (
        root.findtext(f".//{{*}}imsx_{tag}") for tag in ("codeMajor", "description")
    )
    if code is None:
        raise CallFailed(Cause.BAD_REPLY, f"{reply.summary}, without a status")
    return code.strip().lower(), description or code


def _launch(form: dict[str, str]) -> Launch:
    if form.get("lti_message_type") != "basic-lti-launch-request":
        raise malformed("lti_message_type")
    custom = {name[7:]: text for name, text in form.items() if name.startswith("custom_")}
    outcomes = address_of(form.get("lis_outcome_service_url"))
    roles = form.get("roles", "").replace(" ", "").split(",")
    return Launch(
        Purpose.WORK,
        required_text(form.get("user_id"), "user_id"),
        text_of(form.get("lis_person_name_full")),
        text_of(form.get("lis_person_contact_email_primary")),
        role_from(roles),
        required_text(form.get("context_id"), "context_id"),
        text_of(form.get("context_title")),
        required_text(form.get("resource_link_id"), "resource_link_id"),
        text_of(form.get("resource_link_title")),
        text_of(form.get("launch_presentation_locale")),
        custom_from(custom),
        grade_service={"outcomes": outcomes} if outcomes else None,
        site=site_of(form.get("launch_presentation_return_url")),
        result_id=text_of(form.get("lis_result_sourcedid")),
        is_assistant=is_assistant_in(roles),
        dates=dates_from(custom),
        has_personal_dates=True,  # the make of LMS is not known
    )
