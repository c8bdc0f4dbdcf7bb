// Goes on with the session's cookie if the browser has kept it, and otherwise without.
"use strict";

{
  const link = document.getElementById("go-on");
  const withoutCookie = link.dataset.otherwise;
  fetch(link.href, { method: "HEAD", redirect: "manual" }).then(
    ({ status }) => location.replace(status === 403 ? withoutCookie : link.href),
    () => location.replace(withoutCookie),
  );
}
