// Keeps values on this device, for text that the server does not have yet.
//
// They are encrypted with a secret that only their owner's pages hold, so the next user of the
// computer cannot read them. Each goes to the first of these places that takes it.
"use strict";

const DeviceStore = (() => {
  const PREFIX = "kept.";
  const LIFE_MS = 30 * 24 * 3600 * 1000;
  const IV_BYTES = 12;

  const storage = {
    lasts: true,
    write: (slot, text) => localStorage.setItem(slot, `${Date.now() + LIFE_MS} ${text}`),
    erase: (slot) => localStorage.removeItem(slot),
    *texts() {
      for (const slot of Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) {
        const [expiry, text] = (localStorage.getItem(slot) ?? "").split(" ");
        if (Number(expiry) > Date.now()) yield text;
        else this.erase(slot);
      }
    },
  };

  // In another site's frame, a browser that blocks third-party cookies blocks storage too, and
  // leaves only partitioned cookies. They go with every request, and servers refuse a header
  // of 8 kB, so their room is small.
  const cookies = {
    lasts: true,
    room: 5500,
    own: () => document.cookie.split("; ").filter((each) => each.startsWith(PREFIX)).sort(),
    set(name, value, lifeMs) {
      document.cookie = `${name}=${value}; Max-Age=${lifeMs / 1000}; Path=/; Secure; SameSite=None; Partitioned`;
    },
    write(slot, text) {
      if (this.own().join("; ").length + text.length > this.room) throw new RangeError("no room");
      text.match(/.{1,3500}/g).forEach((part, n) => this.set(`${slot}.${n}`, part, LIFE_MS));
      if (![...this.texts()].includes(text)) throw new Error("refused");
    },
    erase(slot) {
      for (const each of this.own()) if (each.startsWith(`${slot}.`)) this.set(each.split("=")[0], "", 0);
    },
    texts() {
      const joined = new Map();
      for (const each of this.own()) {
        const [, slot, part] = each.match(/^(.*?)\.\d+=(.*)$/) ?? [];
        joined.set(slot, (joined.get(slot) ?? "") + part);
      }
      return joined.values();
    },
  };

  // This outlives a reload of our own page, but not of the LMS's.
  const historyEntry = {
    lasts: false,
    keep: (kept) => history.replaceState({ ...history.state, kept }, ""),
    write(slot, text) {
      this.keep({ ...history.state?.kept, [slot]: text });
    },
    erase(slot) {
      const { [slot]: erased, ...others } = history.state?.kept ?? {};
      if (erased) this.keep(others);
    },
    texts: () => Object.values(history.state?.kept ?? {}),
  };

  const PLACES = [storage, cookies, historyEntry];

  // A browser may refuse any place at any time.
  function attempt(action) {
    try {
      return action() ?? true;
    } catch {
      return false;
    }
  }

  const piped = (data, stream) => new Response(new Blob([data]).stream().pipeThrough(stream));
  const toText = (bytes) => btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
  const toBytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));

  return class {
    #secret;
    #key;
    #queue = Promise.resolve();
    /** Whether the last value that was put will outlive this page. */
    lasts = false;

    /** `secret` is 32 hex digits. */
    static async open(secret) {
      const store = new this();
      store.#secret = secret;
      // Plain HTTP has no Web Crypto, and then nothing is kept.
      store.#key = await crypto.subtle?.importKey("raw", new TextEncoder().encode(secret), "AES-GCM", false, ["encrypt", "decrypt"]);
      const probe = `${PREFIX}probe`;
      store.lasts = Boolean(store.#key) && store.#write(probe, "x", [storage, cookies]);
      store.#erase(probe);
      return store;
    }

    /** Keep a value under a name. `replaced` names another value that it makes needless. */
    put(name, value, replaced = name) {
      return this.#inTurn(async () => {
        const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
        const plain = await piped(JSON.stringify([name, value]), new CompressionStream("deflate")).arrayBuffer();
        const sealed = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, this.#key, plain);
        const slots = [await this.#slot(name), await this.#slot(replaced)];
        slots.forEach(this.#erase);
        this.lasts = this.#write(slots[0], toText(iv) + toText(sealed), PLACES);
      }).catch(() => (this.lasts = false));
    }

    remove(name) {
      return this.#inTurn(async () => this.#erase(await this.#slot(name))).catch(() => {});
    }

    /** Return this owner's values, by name. */
    all() {
      return this.#inTurn(async () => {
        const texts = PLACES.flatMap((place) => attempt(() => [...place.texts()]) || []);
        const entries = await Promise.all(texts.map((text) => this.#unsealed(text).catch(() => null)));
        return new Map(entries.filter(Boolean));
      });
    }

    async #unsealed(text) {
      const bytes = toBytes(text);
      const cipher = { name: "AES-GCM", iv: bytes.slice(0, IV_BYTES) };
      const plain = await crypto.subtle.decrypt(cipher, this.#key, bytes.slice(IV_BYTES));
      return piped(plain, new DecompressionStream("deflate")).json();
    }

    async #slot(name) {
      const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(this.#secret + name));
      return PREFIX + new BigUint64Array(digest)[0].toString(36);
    }

    #write(slot, text, places) {
      return places.find((place) => attempt(() => place.write(slot, text)))?.lasts ?? false;
    }

    #erase(slot) {
      for (const place of PLACES) attempt(() => place.erase(slot));
    }

    #inTurn(action) {
      const done = this.#queue.then(action);
      this.#queue = done.catch(() => {});
      return done;
    }
  };
})();
