// LTI's platform storage: the LMS's page keeps a value for a frame that cannot keep a cookie.
"use strict";

class PlatformStorage {
  /** The LMS's page may not be listening yet, so a message is repeated. */
  static REPEAT_MS = 300;
  static PATIENCE_MS = 60_000;
  /** The second is from a draft of the standard. */
  static PREFIXES = ["lti.", "org.imsglobal.lti."];

  #origin;
  #places = new Map();

  /** Only `origin`, where the platform signs people in, gets a value or is believed. */
  constructor({ origin, frame }) {
    this.#origin = origin;
    if (frame) for (const action of ["put_data", "get_data"]) this.#places.set(action, { subject: `lti.${action}`, frame });
    addEventListener("message", ({ source, data }) => {
      if (source !== parent || !Array.isArray(data?.supported_messages)) return;
      for (const action of ["put_data", "get_data"]) {
        const offers = PlatformStorage.PREFIXES.map((prefix) => data.supported_messages.find((each) => each?.subject === prefix + action));
        const offer = offers.find(Boolean);
        if (offer) this.#places.set(action, { subject: offer.subject, frame: frame ?? offer.frame ?? "_parent" });
      }
    });
  }

  put(key, value) {
    return this.#ask("put_data", { key, value });
  }

  async take(key) {
    const { value } = await this.#ask("get_data", { key });
    this.#send("put_data", { key, value: null, message_id: `${key}-remove` });
    return value;
  }

  #ask(action, fields) {
    const id = `${fields.key}-${action}`;
    const isOver = new AbortController();
    const send = () => {
      for (const prefix of PlatformStorage.PREFIXES) parent.postMessage({ subject: `${prefix}capabilities`, message_id: `${id}-where` }, "*");
      this.#send(action, { ...fields, message_id: id });
    };
    const repeating = setInterval(send, PlatformStorage.REPEAT_MS);
    return new Promise((resolve, reject) => {
      const hear = ({ origin, data }) => {
        if (origin !== this.#origin || data?.message_id !== id || !data.subject?.endsWith(".response")) return;
        if (!data.error) resolve(data);
        else if (data.error.code !== "unsupported_subject") reject(new Error(data.error.code));
      };
      addEventListener("message", hear, { signal: isOver.signal });
      setTimeout(() => reject(new Error("no answer")), PlatformStorage.PATIENCE_MS);
      send();
    }).finally(() => {
      clearInterval(repeating);
      isOver.abort();
    });
  }

  #send(action, message) {
    const place = this.#places.get(action);
    if (!place) return;
    try {
      const target = place.frame === "_parent" ? parent : parent.frames[place.frame];
      target.postMessage({ subject: place.subject, ...message }, this.#origin);
    } catch {
      // The page has no frame of that name, or not yet.
    }
  }
}
