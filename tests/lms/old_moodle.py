"""The Moodle stand-in, with the tool set up for LTI 1.1: signed forms and XML outcomes."""

import base64
import hashlib
import hmac
import json
import secrets
from urllib.parse import parse_qsl, quote, unquote

from defusedxml import ElementTree
from flask import request

from tests.lms.moodle import Moodle
from tests.lms.platform import posting
from tests.lms.school import Grade

NAMESPACE = "http://www.imsglobal.org/services/ltiv1p1/xsd/imsoms_v1p0"


def signature(url, fields, secret):
    """HMAC-SHA1 as RFC 5849 defines it, made without the library that the tool uses."""
    base, _, query = url.partition("?")
    pairs = sorted(
        (quote(k, ""), quote(v, "")) for k, v in [*parse_qsl(query, True), *fields.items()]
    )
    text = "&".join(quote(each, "") for each in ["POST", base, "&".join(map("=".join, pairs))])
    digest = hmac.digest(f"{quote(secret, '')}&".encode(), text.encode(), "sha1")
    return base64.b64encode(digest).decode()


class OldMoodle(Moodle):
    PATHS = Moodle.PATHS | {"outcomes": "/mod/lti/service.php"}
    key = "school"
    shared_secret = "a secret/that+needs&quoting"

    def result_id(self, activity, person):
        data = {"instanceid": activity.id, "userid": person.id, "launchid": secrets.randbits(30)}
        return json.dumps({"data": data, "hash": self.secret()}, separators=(",", ":"))

    def fields(self, person, activity):
        course = activity.course
        return {f"custom_{name}": value for name, value in activity.custom.items()} | {
            "oauth_version": "1.0",
            "oauth_nonce": secrets.token_hex(16),
            "oauth_timestamp": str(int(self.now())),
            "oauth_consumer_key": self.key,
            "oauth_callback": "about:blank",
            "oauth_signature_method": "HMAC-SHA1",
            "lti_version": "LTI-1p0",
            "lti_message_type": "basic-lti-launch-request",
            "user_id": person.id,
            "roles": course.roles[person],
            "context_id": course.id,
            "context_title": course.title,
            "resource_link_id": activity.id,
            "resource_link_title": activity.title,
            "resource_link_description": "Line 1\r\nLine 2",
            "lis_course_section_sourcedid": "",
            "lis_result_sourcedid": self.result_id(activity, person),
            "lis_outcome_service_url": self.address("outcomes"),
            "lis_person_name_full": person.name,
            "launch_presentation_locale": person.locale,
            "launch_presentation_return_url": f"{self.url}/return?sesskey={self.secret()}",
            "tool_consumer_info_product_family_code": "moodle",
            "tool_consumer_instance_guid": "127.0.0.1",
        }

    def start(self, hint):
        person, activity, _, changes, _ = self.launches[hint]
        url = activity.url or activity.course.tool.launch_url
        fields = {
            k: v for k, v in (self.fields(person, activity) | changes).items() if v is not None
        }
        return posting(
            url, {"oauth_signature": signature(url, fields, self.shared_secret)} | fields
        )

    def outcomes(self):
        """Every answer has the status 200, whatever went wrong."""
        if not self._is_signed():
            return _envelope("failure", "Message signature not valid")
        sent = ElementTree.fromstring(request.get_data())
        deleting = sent.find(f".//{{{NAMESPACE}}}deleteResultRequest")
        asked = sent.find(f".//{{{NAMESPACE}}}replaceResultRequest")
        if asked is None and deleting is None:
            return _envelope("unsupported", "unsupported")
        result = json.loads(sent.findtext(f".//{{{NAMESPACE}}}sourcedId"))
        user, link = result["data"]["userid"], result["data"]["instanceid"]
        column = next(each for each in self.activities if each.id == link).column
        if column.locked or result["hash"] not in self.secrets:
            return _envelope("failure", "Grade replace response")
        if deleting is not None:
            column.grades.pop(user, None)
            return _envelope("success", "Grade delete response")
        try:
            fraction = float(asked.findtext(f".//{{{NAMESPACE}}}textString"))
        except ValueError:
            return _envelope("failure", "Score must be numeric")
        if not 0 <= fraction <= 1:
            return _envelope("failure", "Score not between 0.0 and 1.0")
        column.grades[user] = Grade(fraction * column.maximum, int(self.now()))
        column.accepted.append((user, fraction))
        return _envelope("success", "Grade replace response")

    def _is_signed(self):
        header = request.headers.get("Authorization", "").removeprefix("OAuth ")
        pairs = (part.strip().partition("=") for part in header.split(","))
        fields = {name: unquote(value.strip('"')) for name, _, value in pairs if name != "realm"}
        body_hash = base64.b64encode(hashlib.sha1(request.get_data()).digest()).decode()
        return (
            fields.pop("oauth_signature", "") == signature(request.url, fields, self.shared_secret)
            and fields.get("oauth_body_hash") == body_hash
            and fields.get("oauth_consumer_key") == self.key
            and request.mimetype == "application/xml"
        )


def _envelope(code, description):
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<imsx_POXEnvelopeResponse xmlns="{NAMESPACE}">'
        "<imsx_POXHeader><imsx_POXResponseHeaderInfo><imsx_version>V1.0</imsx_version>"
        f"<imsx_statusInfo><imsx_codeMajor>{code}</imsx_codeMajor>"
        f"<imsx_severity>status</imsx_severity><imsx_description>{description}</imsx_description>"
        "</imsx_statusInfo></imsx_POXResponseHeaderInfo></imsx_POXHeader>"
        "<imsx_POXBody/></imsx_POXEnvelopeResponse>\n"
    )
