"""What LTI 1.3 asks of every platform: login, launch, keys, tokens, deep linking, registration.

Where the specification is stricter than a real LMS, the stand-ins follow the specification.
"""

import itertools
import secrets
import threading
import time
from dataclasses import replace
from datetime import datetime
from html import escape
from urllib.parse import urljoin

import jwt
import requests
from flask import Flask, abort, make_response, request

from tests.lms import course_page, keys, school, variables
from tests.lms.school import DEEP_LINKING, GRADES, LTI, ROSTER, Activity, Column, Course, Person
from tests.lms.serving import Server
from tests.lms.troubles import Troubles

ASSERTION = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
OIDC = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post"}


def posting(url, fields):
    """A page that posts a form as soon as it is loaded."""
    inputs = "".join(
        f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
        for name, value in fields.items()
    )
    return (
        f'<!doctype html><form data-by-lms method="post" action="{escape(url)}">{inputs}</form>'
        "<script>document.forms[0].submit()</script>"
    )


class Platform:
    """Subclasses give `PATHS`, from the names of views to their routes, and the services."""

    accepts_several = True
    #: Moodle forgets a login once it has answered it.
    answers_once = True
    #: Where its pages keep values for the tool, if anywhere, and whether a login says so.
    storage_frame, names_storage_frame = None, True

    def __init__(self, host="127.0.0.1"):
        app = Flask(__name__, static_folder=None)
        self.troubles = Troubles(app)
        for name, path in (self.PATHS | {"start": "/start/<hint>", "frame": "/see/<hint>"}).items():
            app.add_url_rule(path, name, getattr(self, name), methods=["GET", "POST"])
        app.add_url_rule("/storage", "storage", lambda: course_page.STORAGE_PAGE)
        self.server = Server(app, host, self.now)
        self.url = self.issuer = self.server.url
        self.kids = ["first"]
        self.clock_offset = 0
        self.tools, self.courses, self.activities, self.columns = {}, {}, [], {}
        self.tokens, self.invitations, self.launches = {}, {}, {}
        #: Everything handed to the tool that must stay out of its logs.
        self.secrets = []
        self.lock = threading.Lock()
        self._used, self._begun = set(), set()
        self._ids = {kind: itertools.count(2) for kind in ("person", "course", "link", "column")}

    def address(self, view):
        return self.url + self.PATHS[view]

    def now(self):
        return time.time() + self.clock_offset

    def secret(self):
        self.secrets.append(secrets.token_hex(16))
        return self.secrets[-1]

    # What administrators and teachers do

    def install(self, url, client_id=None, deployment="1"):
        launch = f"{url}/lti/launch"
        client_id = client_id or secrets.token_hex(8)
        tool = school.Tool(
            client_id, deployment, f"{url}/lti/login", [launch], f"{url}/lti/jwks", launch
        )
        self.tools[client_id, deployment] = tool
        return tool

    def deploy_again(self, tool, deployment):
        """The same school installs the same client once more."""
        again = self.tools[tool.client_id, deployment] = replace(tool, deployment=deployment)
        return again

    def settings(self, tool):
        """The arguments of `grader platform add`."""
        return [
            *("--issuer", self.issuer, "--client-id", tool.client_id),
            *("--deployment", tool.deployment, "--auth-url", self.address("authorize")),
            *("--token-url", self.address("token"), "--jwks-url", self.address("key_set")),
        ]

    def new_id(self, kind):
        return str(next(self._ids[kind]))

    def add_course(self, tool, title="Machine design", with_id=None):
        course = Course(with_id or self.new_id("course"), title, tool)
        self.courses[tool, course.id] = course
        return course

    def enrol(self, course, name="Sam Student", role="Learner", locale="en"):
        person = Person(self.new_id("person"), name, locale)
        course.roles[person] = role
        return person

    def add_activity(self, course, title="Homework", maximum=100, url=None, **custom):
        activity = Activity(self.new_id("link"), course, title, custom, url)
        self.activities.append(activity)
        if maximum is not None:
            self.add_column(activity, maximum)
        return activity

    def add_column(self, activity, maximum, **tags):
        column = Column(self.new_id("column"), activity, maximum, tags)
        self.columns[column.id] = column
        activity.columns.append(column)
        return column

    def delete_column(self, column):
        del self.columns[column.id]
        column.activity.columns.remove(column)

    def copy(self, activity, into=None):
        """Duplicate, restore or import: a new link with the old custom parameters."""
        course, maximum = into or activity.course, activity.column.maximum
        return self.add_activity(course, activity.title, maximum, activity.url, **activity.custom)

    def rotate_key(self):
        self.kids = ["second" if self.kids[0] == "first" else "first"]

    def expire_tokens(self):
        self.tokens.clear()

    # Launching

    def link(self, person, place, *, framed=False, for_user=None, claims=None, sign=None):
        """The address that launches an activity, or for a course, the picking of content.

        `claims` replaces claims, or with None drops them. `sign` makes the token in our stead.
        """
        hint = secrets.token_hex(8)
        self.launches[hint] = (person, place, for_user, claims or {}, sign or self.sign)
        return f"{self.url}/{'see' if framed else 'start'}/{hint}"

    def frame(self, hint):
        storage_url = self.storage_frame and urljoin(self.address("authorize"), "/storage")
        return course_page.around(f"/start/{hint}", self.storage_frame, storage_url)

    def start(self, hint):
        person, place, *_ = self.launches[hint]
        self._begun.add(hint)
        tool = getattr(place, "course", place).tool
        fields = {
            "iss": self.issuer,
            "client_id": tool.client_id,
            "lti_deployment_id": tool.deployment,
            "login_hint": person.id,
            "lti_message_hint": hint,
            "target_link_uri": getattr(place, "url", None) or tool.launch_url,
        }
        if self.storage_frame and self.names_storage_frame:
            fields["lti_storage_target"] = self.storage_frame
        return posting(tool.login_url, fields)

    def authorize(self):
        asked = request.values
        person, place, for_user, changes, sign = self.launches[asked["lti_message_hint"]]
        tool = getattr(place, "course", place).tool
        expected = OIDC | {"prompt": "none", "client_id": tool.client_id, "login_hint": person.id}
        wrong = [name for name, value in expected.items() if asked.get(name) != value]
        if wrong or asked["redirect_uri"] not in tool.redirect_urls:
            abort(400, f"invalid_request: {wrong or 'redirect_uri'}")
        if self.answers_once:
            self._begun.remove(asked["lti_message_hint"])
        claims = self.claims(person, place, for_user) | {"nonce": asked["nonce"]} | changes
        token = sign({name: value for name, value in claims.items() if value is not None})
        self.secrets.append(token)
        return posting(asked["redirect_uri"], {"id_token": token, "state": asked["state"]})

    def sign(self, claims):
        return jwt.encode(claims, keys.private_key(self.kids[0]), "RS256", {"kid": self.kids[0]})

    def key_set(self):
        return {"keys": [keys.public_jwk(kid) | {"alg": "RS256"} for kid in self.kids]}

    def claims(self, person, place, for_user=None):
        course = getattr(place, "course", place)
        tool, now = course.tool, int(self.now())
        role = course.roles[person].replace("Assistant", "Instructor")
        claims = (person.identity if tool.shares_names else {}) | {
            "iss": self.issuer,
            "aud": tool.client_id,
            "sub": person.id,
            "iat": now,
            "exp": now + 60,
            LTI + "version": "1.3.0",
            LTI + "deployment_id": tool.deployment,
            LTI + "target_link_uri": getattr(place, "url", None) or tool.launch_url,
            LTI + "roles": [school.MEMBERSHIP + role] + [school.TEST_USER] * person.is_test_user,
            LTI + "context": {"id": course.id, "label": "ME201", "title": course.title},
            LTI + "tool_platform": {
                "product_family_code": self.FAMILY,
                "name": "Test University",
                "guid": tool.guid,
            },
            LTI + "launch_presentation": {
                "locale": person.locale,
                "document_target": "iframe",
                "return_url": f"{self.url}/return?sesskey={self.secret()}",
            },
            LTI + "custom": self.custom(course, getattr(place, "custom", {})),
            GRADES: {"scope": school.GRADE_SCOPES, "lineitems": self.line_items_url(course)},
            ROSTER: {
                "context_memberships_url": self.members_url(course),
                "service_versions": ["2.0"],
            },
        }
        known = self.variables(person, place)
        claims[LTI + "custom"] = {n: known.get(v, v) for n, v in claims[LTI + "custom"].items()}
        if place is course:
            return claims | self._picking_claims(course)
        if len(place.columns) == 1:
            claims[GRADES]["lineitem"] = self.line_item_url(place.column)
        if for_user:
            claims[LTI + "for_user"] = {"user_id": for_user.id}
        kind = "LtiSubmissionReviewRequest" if for_user else "LtiResourceLinkRequest"
        link = {"id": place.id, "title": place.title, "description": ""}
        return claims | {LTI + "message_type": kind, LTI + "resource_link": link}

    def variables(self, person, place):
        return variables.standard(person, place) if isinstance(place, Activity) else {}

    def custom(self, course, of_activity):
        return of_activity | course.tool.custom

    # Deep linking

    def _picking_claims(self, course):
        key = self.secret()
        self.launches[key] = course
        settings = {
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["frame", "iframe", "window"],
            "accept_multiple": self.accepts_several,
            "deep_link_return_url": f"{self.address('picked')}?course={course.id}&sesskey={key}",
            "data": key[::-1],
        }
        return {
            LTI + "message_type": "LtiDeepLinkingRequest",
            DEEP_LINKING + "deep_linking_settings": settings,
        }

    def picked(self):
        key = request.args["sesskey"]
        course = self.launches[key]
        claims = self.verified(request.form["JWT"], course.tool, self.issuer)
        expected = {
            LTI + "message_type": "LtiDeepLinkingResponse",
            LTI + "version": "1.3.0",
            LTI + "deployment_id": course.tool.deployment,
            DEEP_LINKING + "data": key[::-1],
        }
        items = claims.get(DEEP_LINKING + "content_items", [])
        if any(claims.get(name) != value for name, value in expected.items()):
            abort(400, "Not the response to this request")
        if "nonce" not in claims or (len(items) > 1 and not self.accepts_several):
            abort(400, "No nonce, or too many items")
        for item in items:
            if item["type"] != "ltiResourceLink":
                abort(400, "Unsupported type")
            self.add_picked(course, item, len(items))
        added = f"<!doctype html><title>Course</title><main>Added {len(items)}</main>"
        return added + course_page.HANDING_OVER

    def add_picked(self, course, item, among):
        custom = {name: str(value) for name, value in item.get("custom", {}).items()}
        activity = self.add_activity(course, item["title"], None, item.get("url"), **custom)
        if due := item.get("submission", {}).get("endDateTime"):
            activity.dates["due"] = datetime.fromisoformat(due)
        if "lineItem" in item:
            self.add_picked_column(activity, item["lineItem"], among)
        return activity

    def add_picked_column(self, activity, line_item, among):
        tags = {k: v for k, v in line_item.items() if k not in ("scoreMaximum", "label")}
        return self.add_column(activity, line_item["scoreMaximum"], **tags)

    # Tokens

    @property
    def token_audience(self):
        return self.address("token")

    def refuse_token(self, error):
        abort(make_response({"error": error}, 400))

    def verified(self, token, tool, audience):
        """The claims of a message from the tool. There is no leeway for its clock."""
        kid = jwt.get_unverified_header(token).get("kid")
        if not kid:
            self.refuse_token("error/Error: kid must be provided in JWT header.")
        if kid not in tool.known_keys:
            published = requests.get(tool.jwks_url, timeout=30).json()["keys"]
            tool.known_keys = {key["kid"]: jwt.PyJWK(key).key for key in published}
        try:
            options = {"verify_exp": False, "verify_iat": False, "require": ["iat", "exp"]}
            names = {"audience": audience, "issuer": tool.client_id}
            claims = jwt.decode(token, tool.known_keys[kid], ["RS256"], options, **names)
        except (KeyError, jwt.InvalidTokenError):
            self.refuse_token("invalid_client")
        if claims["iat"] > self.now():
            moment = time.strftime("%Y-%m-%dT%H:%M:%S+0000", time.gmtime(claims["iat"]))
            self.refuse_token(f"Cannot handle token with iat prior to {moment}")
        if claims["exp"] <= self.now():
            self.refuse_token("Expired token")
        return claims

    def token(self):
        form = request.form
        if (form["grant_type"], form["client_assertion_type"]) != ("client_credentials", ASSERTION):
            self.refuse_token("unsupported_grant_type")
        self.secrets.append(assertion := form["client_assertion"])
        client_id = jwt.decode(assertion, options={"verify_signature": False}).get("sub")
        tool = next((each for each in self.tools.values() if each.client_id == client_id), None)
        if tool is None:
            self.refuse_token("invalid_client")
        jti = self.verified(assertion, tool, self.token_audience).get("jti")
        if not jti or jti in self._used:
            self.refuse_token("invalid_request")
        self._used.add(jti)
        scopes = self.granted(form["scope"].split(), tool) or self.refuse_token("invalid_scope")
        self.tokens[token := self.secret()] = (client_id, scopes)
        reply = {"access_token": token, "token_type": "Bearer", "expires_in": 3600}
        return make_response(reply | {"scope": " ".join(scopes)})

    def granted(self, scopes, tool):
        return [scope for scope in scopes if scope in tool.scopes]

    def course_for(self, course_id, *scopes):
        """The course, if the call's token is of that course's school and has one of the scopes."""
        client_id, granted = self.tokens.get(bearer(), (None, []))
        for (tool, known_id), course in self.courses.items():
            if (tool.client_id, known_id) == (client_id, course_id) and {*scopes} & {*granted}:
                return course
        return self.refuse(401, "Unauthorized")

    def people_asked_for(self, course):
        """With their roles: all of the course, or with `rlid` those whom an activity admits."""
        if "rlid" not in request.args:
            return dict(course.roles)
        links = {each.id: each for each in self.activities if each.course is course}
        activity = links.get(request.args["rlid"]) or self.refuse(404, "Not Found")
        return {who: role for who, role in list(course.roles.items()) if activity.admits(who)}

    def line_item_json(self, column):
        return column.tags | {
            "id": self.line_item_url(column),
            "label": column.activity.title,
            "scoreMaximum": column.maximum,
            "resourceLinkId": column.activity.id,
        }

    def columns_asked_for(self, course):
        link = request.args.get("resource_link_id")
        return [
            self.line_item_json(column)
            for column in self.columns.values()
            if column.activity.course is course and link in (None, column.activity.id)
        ]

    # Dynamic registration

    def registration_query(self):
        """What the LMS adds to the address that its administrator pastes."""
        self.invitations[token := self.secret()] = "open"
        return {"openid_configuration": self.address("configuration"), "registration_token": token}

    def configuration(self):
        messages = [{"type": "LtiResourceLinkRequest"}, {"type": "LtiDeepLinkingRequest"}]
        return {
            "issuer": self.issuer,
            "token_endpoint": self.address("token"),
            "token_endpoint_auth_methods_supported": ["private_key_jwt"],
            "token_endpoint_auth_signing_alg_values_supported": ["RS256"],
            "jwks_uri": self.address("key_set"),
            "authorization_endpoint": self.address("authorize"),
            "registration_endpoint": self.address("register"),
            "scopes_supported": [*school.GRADE_SCOPES, school.ROSTER_SCOPE, "openid"],
            "response_types_supported": ["id_token"],
            "subject_types_supported": ["public", "pairwise"],
            "id_token_signing_alg_values_supported": ["RS256"],
            "claims_supported": ["sub", "iss", "name", "given_name", "family_name", "email"],
            school.PLATFORM_CONFIGURATION: {
                "product_family_code": self.FAMILY,
                "messages_supported": messages,
            },
        }

    def register(self):
        if self.invitations.get(bearer()) != "open":
            return "token_already_used", 401
        asked = request.json
        settings = asked[school.TOOL_CONFIGURATION]
        if settings["target_link_uri"].split("/")[2] != settings["domain"]:
            return "domain_targetlinkuri_mismatch", 400
        if (
            asked["token_endpoint_auth_method"] != "private_key_jwt"
            or not {"implicit", "client_credentials"} <= {*asked["grant_types"]}
            or "id_token" not in asked["response_types"]
        ):
            return "invalid_client_metadata", 400
        self.invitations[bearer()] = asked
        urls = asked["initiate_login_uri"], asked["redirect_uris"], asked["jwks_uri"]
        tool = school.Tool(secrets.token_hex(8), "1", *urls, settings["target_link_uri"])
        tool.scopes = asked["scope"].split()
        tool.custom = settings.get("custom_parameters", {})
        self.tools[tool.client_id, tool.deployment] = tool
        answered = self.registered(tool, settings)
        return asked | {"client_id": tool.client_id, school.TOOL_CONFIGURATION: answered}


def bearer():
    return request.headers.get("Authorization", "").removeprefix("Bearer ")
