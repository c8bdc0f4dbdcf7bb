// Hands the browser back to the LMS.
"use strict";

document.querySelector("[data-send-at-once]")?.submit();

if (document.querySelector("[data-closes-registration]")) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

if (document.querySelector("[data-closes-window]")) window.close();
