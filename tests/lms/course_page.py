"""The LMS's page around the tool's frame, and the messages that it answers.

Canvas's answers follow its `lti_window_post_message.md` and its handlers. Moodle answers none.
"""

import json

_ANSWERING = """<script>
const answer = (handlers) => addEventListener("message", ({ data, source, origin }) => {
  if (!data?.subject || data.subject.endsWith(".response")) return;
  const error = { code: "unsupported_subject" };
  const fields = data.subject in handlers ? handlers[data.subject](data, origin) : { error };
  const reply = { subject: `${data.subject}.response`, message_id: data.message_id, ...fields };
  source?.postMessage(reply, origin);
});
const kept = new Map();
const storage = {
  "lti.put_data": ({ key, value }, origin) => {
    value === null ? kept.delete(origin + key) : kept.set(origin + key, value);
    return { key, value };
  },
  "lti.get_data": ({ key }, origin) => ({ key, value: kept.get(origin + key) ?? null }),
};
</script>"""

_LISTENING = """<script>
const tool = () => document.getElementById("contentframe");
answer({
  ...(storageFrame === "_parent" && storage),
  "lti.capabilities": () => ({
    supported_messages: Object.keys(storage).map((subject) => (
      storageFrame === "_parent" ? { subject } : { subject, frame: storageFrame }
    )),
  }),
  "lti.frameResize": ({ height }) => void (tool().style.height = `${height}px`),
  "lti.fetchWindowSize": () => (
    { height: innerHeight, width: innerWidth, offset: { top: tool().offsetTop }, footer: 0 }
  ),
  "lti.scrollToTop": () => void tool().scrollIntoView(),
});
</script>"""

#: The page that takes a choice of content hands it to the page around its frame.
HANDING_OVER = "<script>if (parent !== window) parent.postMessage('picked', '*')</script>"
STORAGE_PAGE = f"<!doctype html><title>Storage</title>{_ANSWERING}<script>answer(storage)</script>"


def around(tool_url, storage_frame, storage_url):
    """`storage_frame` is a name, `_parent`, or None for an LMS that answers no message."""
    page = (
        '<!doctype html><html lang="en"><title>Course</title><body style="margin: 0 8px">'
        '<h1 style="height: 100px; margin: 0">Course</h1><script>addEventListener("message", '
        '({ data }) => data === "picked" && (document.title = "Picked"))</script>'
    )
    if storage_frame:
        page += f"<script>const storageFrame = {json.dumps(storage_frame)}</script>"
        page += _ANSWERING + _LISTENING
    if storage_frame not in (None, "_parent"):
        page += f'<iframe name="{storage_frame}" src="{storage_url}" hidden></iframe>'
    return page + (
        '<iframe id="contentframe" title="Tool" width="650" height="650" '
        f'style="display: block; border: 0" src="{tool_url}"></iframe>'
    )
