"""A stand-in for what other tools report of Brightspace. Nothing was recorded from a real site."""

from tests.lms import keys
from tests.lms.plain_services import PlainServices

COURSE = "/d2l/api/lti/ags/2.0/orgunit/<course_id>"
NOT_ENROLLED = (403, "User in requested score is not enrolled in the org unit")
NO_SUCH_USER = (404, "User in requested score does not exist")


class Brightspace(PlainServices):
    """One school's site, which is its own issuer."""

    FAMILY = "desire2learn"
    storage_frame = "_parent"
    PATHS = {  # noqa: RUF012
        "authorize": "/d2l/lti/authenticate",
        "key_set": "/d2l/.well-known/jwks",
        "token": "/core/connect/token",
        "picked": "/d2l/lti/dl/return",
        "configuration": "/d2l/openid-configuration",
        "register": "/d2l/registration",
        "line_items": COURSE + "/lineitems",
        "scores": COURSE + "/lineitems/<item>/scores",
        "members": "/d2l/api/lti/nrps/2.0/orgunit/<course_id>/memberships",
    }
    #: A name only. Nothing calls it.
    token_audience = "https://api.brightspace.com/auth/token"
    student_refusal = NOT_ENROLLED

    def key_set(self):
        published = [keys.public_jwk(kid) for kid in self.kids]
        return {"keys": [{k: v for k, v in each.items() if k != "alg"} for each in published]}

    def verified(self, token, tool, audience):
        claims = super().verified(token, tool, audience)
        if not isinstance(claims["aud"], str):
            self.refuse_token("invalid_client")
        return claims

    def registered(self, tool, settings):
        return settings

    def refuse_student(self):
        self.refuse(*self.student_refusal)
